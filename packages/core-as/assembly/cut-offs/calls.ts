// What the engine calls, in WASM and in JavaScript alike. Its types are in `script/cut-off-types.d.ts`.
import { NONE } from "../constants";
import { truncate } from "../platform/builtins";
import { F64Array, I32Array, U8Array, U16Array } from "../platform/memory";
import { Random } from "../platform/random";
import { Colony } from "./colony";
import { cross } from "./crossover";
import { Lists, Tree } from "./given";
import { isLine } from "./lines";
import { mutate } from "./mutation";
import { Network } from "./network";
import { copySolution, load, prepareNetwork } from "./solutions";
import { startFrom } from "./start";

export function newLists(
  start: I32Array,
  mustPlace: U8Array,
  nextTwin: I32Array,
  student: I32Array,
  school: U16Array,
  tier: U16Array,
  cost: F64Array,
  classOf: I32Array,
  reserve: I32Array,
  schoolStart: I32Array,
  bySchool: I32Array,
): Lists {
  return new Lists(
    start,
    mustPlace,
    nextTwin,
    student,
    school,
    tier,
    cost,
    classOf,
    reserve,
    schoolStart,
    bySchool,
  );
}

export function newTree(
  parent: I32Array,
  least: I32Array,
  most: I32Array,
  root: i32,
  firstReserve: i32,
  onTop: bool,
): Tree {
  return new Tree(parent, least, most, root, firstReserve, onTop);
}

export function newColony(
  lists: Lists,
  tree: Tree,
  unplacedCost: f64,
  size: i32,
  random: Random,
): Colony {
  const network = new Network(lists, tree, unplacedCost);
  const colony = new Colony(network, size, random);
  prepareNetwork(network);
  for (let school = 0; school < tree.root; school++) {
    if (isLine(network, school)) colony.lines[colony.lineCount++] = school;
  }
  for (let node = tree.firstReserve; node < network.nodeCount; node += 2)
    colony.lines[colony.lineCount++] = node;
  // A ring of twins runs up through their numbers, and then back.
  for (let student = 0; student < network.studentCount; student++) {
    if (lists.nextTwin[student] < student) colony.sets[colony.setCount++] = lists.nextTwin[student];
  }
  return colony;
}

export function draw(colony: Colony, individual: i32, positions: U8Array): void {
  startFrom(colony, colony.population[individual], positions);
}

export function clone(colony: Colony, individual: i32, source: i32): void {
  copySolution(colony.population[individual], colony.population[source]);
}

/** Makes one child. `rate` is the mutations to try for each line and each set of twins. */
export function breedChild(
  colony: Colony,
  index: i32,
  parent: i32,
  mate: i32,
  rate: f64,
  heat: f64,
): void {
  const child = colony.children[index];
  copySolution(child, colony.population[parent]);
  if (index === 0) return;
  load(colony.network, child);
  colony.heat = heat;
  if (mate !== NONE) cross(colony, child, colony.population[mate]);
  const tries = truncate(rate * (colony.lineCount + colony.setCount) + colony.random.fraction());
  for (let attempt = 0; attempt < tries; attempt++) mutate(colony, child);
}

export function replacePopulation(colony: Colony): void {
  const parents = colony.population;
  colony.population = colony.children;
  colony.children = parents;
}

export function scoresOf(colony: Colony): F64Array {
  for (let index = 0; index < colony.size; index++) {
    const individual = colony.population[index];
    colony.scores[index] = individual.faults;
    colony.scores[colony.size + index] = individual.unplaced;
    colony.scores[2 * colony.size + index] = individual.cost;
  }
  return colony.scores;
}

/** By student, their entry. */
export function seatsOf(colony: Colony, individual: i32): I32Array {
  return colony.population[individual].seat;
}
