// Puts solutions into the network and takes them out. Only what differs is done again.
import { NONE } from "../constants";
import { min } from "../platform/builtins";
import { copyArray } from "../platform/memory";
import { setLimits } from "./links";
import { Network, Solution } from "./network";
import { restrict, schoolOfLine } from "./restrict";
import { enter, findFloor, moveTo } from "./seats";

/** Leaves everyone unplaced, and every school barred. */
export function prepareNetwork(network: Network): void {
  const tree = network.tree;
  network.nodeOf.fill(network.nodeCount);
  network.now.price[network.nodeCount] = Infinity;
  network.excess[tree.root] = -network.studentCount;
  const cost = network.lists.cost;
  for (let entry = 0; entry < cost.length; entry++)
    cost[entry] = min(cost[entry], network.faultCost);
  for (let student = 0; student < network.studentCount; student++) {
    const unplaced = network.lists.start[student + 1] - 1;
    network.nodeOf[unplaced] = tree.root;
    findFloor(network, student);
    enter(network, student, unplaced);
  }
  for (let node = network.nodeCount - 1; node >= 0; node--) {
    if (node === tree.root) continue;
    network.nextChild[node] = network.firstChild[tree.parent[node]];
    network.firstChild[tree.parent[node]] = node;
    setLimits(network, node, 0, tree.most[node]);
  }
}

export function copySolution(target: Solution, source: Solution): void {
  copyArray(target.admits, source.admits);
  copyArray(target.serves, source.serves);
  copyArray(target.seat, source.seat);
  copyArray(target.price, source.price);
  copyArray(target.passed, source.passed);
  target.faults = source.faults;
  target.unplaced = source.unplaced;
  target.cost = source.cost;
}

export function store(network: Network, target: Solution): void {
  levelPrices(network, network.tree.root, network.now.price[network.tree.root]);
  copySolution(target, network.now);
}

/** Only differences of prices count. An empty node's could sink without end, and would draw a crowd once it admits more. */
function levelPrices(network: Network, node: i32, drift: f64): void {
  const now = network.now;
  now.price[node] -= drift;
  const parent = network.tree.parent[node];
  const isIdle = parent !== NONE && now.passed[node] === 0 && network.least[node] === 0;
  if (isIdle && now.price[node] < now.price[parent]) now.price[node] = now.price[parent];
  for (let child = network.firstChild[node]; child !== NONE; child = network.nextChild[child])
    levelPrices(network, child, drift);
}

export function load(network: Network, source: Solution): void {
  const now = network.now;
  for (let line = 0; line < network.nodeCount; line++) {
    if (now.admits[line] === source.admits[line] && now.serves[line] === source.serves[line])
      continue;
    now.admits[line] = source.admits[line];
    now.serves[line] = source.serves[line];
    restrict(network, schoolOfLine(network, line));
  }
  const own = now.seat;
  const wanted = source.seat;
  for (let student = 0; student < network.studentCount; student++) {
    if (own[student] !== wanted[student]) moveTo(network, student, wanted[student]);
  }
  network.work += network.studentCount >> 1;
  copyArray(now.price, source.price);
  copyArray(now.passed, source.passed);
  now.faults = source.faults;
  network.excess.fill(0);
}
