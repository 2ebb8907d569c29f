import { hasWishes } from "../objective/objective.js";
import {
  CROSSOVER_OPERATORS,
  type Kernel,
  type KernelSetup,
  MUTATION_OPERATORS,
} from "./kernel.js";
import { WasmInstance } from "./wasm-instance.js";

type InputArray =
  "floor" | "positionCost" | "nextTwin" | "nextFriend" | "group" | "lowShare" | "highShare";
type SharedArray =
  "planParent" | "planMate" | "planBlock" | "scoreFaults" | "scoreUnplaced" | "scoreCost";

interface KernelFunctions {
  setCosts(nowhere: number, unplaced: number, step: number): void;
  setWishes(friendsWeight: number, balanceWeight: number, shareScale: number): void;
  prepare(): void;
  drawIndividual(individual: number): void;
  moveStudent(individual: number, student: number, position: number): void;
  breed(crossover: number, mutation: number, mutationRate: number): void;
  genomeOf(individual: number): number;
  evaluateIndividual(individual: number): number;
  compareIndividuals(first: number, second: number): number;
}

/** The AssemblyScript kernel, in an instance of its own. Throws where WASM with SIMD cannot load. */
export function createWasmKernel(setup: KernelSetup): Kernel {
  const { objective, populationSize: size } = setup;
  const { market, costs, wishes } = objective;
  const groups = wishes.balanceWeight > 0 ? wishes.lowShare.length : 0;
  const instance = new WasmInstance<KernelFunctions, InputArray | SharedArray>(
    market,
    groups,
    size,
  );
  const wasm = instance.exports;
  instance.fill({
    floor: objective.floor,
    positionCost: costs.byPosition,
    nextTwin: wishes.nextTwin,
    nextFriend: wishes.nextFriend,
    group: wishes.group,
    lowShare: wishes.lowShare.subarray(0, groups),
    highShare: wishes.highShare.subarray(0, groups),
  });
  instance.seed(setup.randomState);
  wasm.setCosts(objective.nowhere, costs.unplaced, costs.step);
  if (hasWishes(wishes))
    wasm.setWishes(wishes.friendsWeight, wishes.balanceWeight, wishes.shareScale);
  wasm.prepare();

  const genomeOf = (individual: number): Uint8Array =>
    instance.view(Uint8Array, wasm.genomeOf(individual), market.studentCount);
  const crossover = CROSSOVER_OPERATORS.indexOf(setup.crossoverOperator);
  const mutation = MUTATION_OPERATORS.indexOf(setup.mutationOperator);
  return {
    backend: "wasm",
    plan: {
      parent: instance.view(Int32Array, "planParent", size),
      mate: instance.view(Int32Array, "planMate", size),
      block: instance.view(Int32Array, "planBlock", size),
    },
    scores: {
      faults: instance.view(Float64Array, "scoreFaults", size),
      unplaced: instance.view(Int32Array, "scoreUnplaced", size),
      cost: instance.view(Float64Array, "scoreCost", size),
    },
    draw(individual, template) {
      genomeOf(individual).set(template);
      wasm.drawIndividual(individual);
    },
    move: wasm.moveStudent,
    breed: () => wasm.breed(crossover, mutation, setup.mutationRate),
    positionsOf: (individual) => genomeOf(individual).slice(),
    evaluate: wasm.evaluateIndividual,
    compare: wasm.compareIndividuals,
  };
}
