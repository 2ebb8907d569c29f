import { execFileSync, spawnSync } from "node:child_process";
import { join } from "node:path";
import type { Input } from "@schoolmatch/engine";
import { ROOT } from "../cities.js";
import type { Contender, Solved } from "./contender.js";
import source from "./lemon.cpp?raw";

const PROGRAM: string = join(ROOT, "bench/dist/lemon");
const COMPILE: readonly string[] = ["-std=c++17", "-O3", "-march=native", "-DNDEBUG", "-w"];
/** In the order of the numbers that the program takes. */
const ALGORITHMS: readonly string[] = [
  "network simplex, first eligible",
  "network simplex, best eligible",
  "network simplex, block search",
  "network simplex, candidate list",
  "network simplex, altering list",
  "cost scaling",
];
const SOLVES_TO_WARM: number = 3;

/** LEMON under each of its algorithms. None where g++ or Debian's liblemon-dev is not installed. */
export function lemonCandidates(input: Input): Contender[] {
  const compiled = spawnSync("g++", [...COMPILE, "-x", "c++", "-", "-o", PROGRAM, "-llemon"], {
    input: source,
  });
  if (compiled.status !== 0) return [];
  const market = describeMarket(input);
  const run = (algorithm: number, solves: number): string[] =>
    execFileSync(PROGRAM, [String(algorithm), String(solves)], {
      input: market,
      encoding: "utf8",
    }).split(" ");
  const solve = async (algorithm: number, solves: number): Promise<Solved> => {
    const [, cost, ms] = run(algorithm, solves).map(Number);
    return { cost, ms };
  };
  const [version] = run(ALGORITHMS.length - 1, 1);
  return ALGORITHMS.map((settings, algorithm) => ({
    name: `LEMON ${version}, C++`,
    settings,
    warm: () => solve(algorithm, SOLVES_TO_WARM),
    cold: () => solve(algorithm, 1),
  }));
}

/** Schools keep their ids, because looking those up is on the clock for `allocate` too. */
function describeMarket({ schools, students }: Input): string {
  const oneWord = (id: string): string => id.replaceAll(/\s/g, "_");
  return [
    schools.length,
    ...schools.flatMap(({ id, capacity }) => [oneWord(id), capacity]),
    students.length,
    ...students.flatMap(({ choices }) => [choices.length, ...choices.map(oneWord)]),
  ].join(" ");
}
