import type { Input } from "@schoolmatch/engine";
import createAlgorithm from "geneticalgorithm";
import { type Point, weigh } from "../wall-clock.js";

const POPULATION = 16;
const MOVES_UP = 50;
/** The library copies genomes through JSON, where a string of letters is by far the cheapest. */
const LETTER_A = 65;

/**
 * The npm package geneticalgorithm, with what a careful user would give it: a first population by serial
 * dictatorship, one-point crossover with repair, and a mutation that moves students up to a free seat or
 * by a swap that pays. It draws from `Math.random`, so runs differ.
 */
export function evolveWithLibrary({ schools, students }: Input, ms: number): Point[] {
  const numberOf = new Map(schools.map(({ id }, number) => [id, number]));
  const lists = students.map(({ choices }) => [
    ...choices.map((id) => numberOf.get(id) as number),
    schools.length,
  ]);
  const capacities = [...schools.map(({ capacity }) => capacity), Infinity];
  const below = (limit: number): number => Math.floor(Math.random() * limit);
  const shift = (bytes: Buffer, by: number): Buffer => {
    for (let student = 0; student < bytes.length; student++) bytes[student] += by;
    return bytes;
  };
  const decode = (genome: string): Uint8Array => shift(Buffer.from(genome, "latin1"), -LETTER_A);
  const encode = (positions: Uint8Array): string =>
    shift(Buffer.from(positions), LETTER_A).toString("latin1");
  const weightAt = (student: number, position: number): number =>
    position === lists[student].length - 1 ? weigh(0, 1) : position + 1;

  const repair = (positions: Uint8Array, order: readonly number[]): string => {
    const free = [...capacities];
    for (const student of order) {
      if (free[lists[student][positions[student]]] <= 0)
        positions[student] = lists[student].findIndex((school) => free[school] > 0);
      free[lists[student][positions[student]]]--;
    }
    return encode(positions);
  };
  const randomOrder = (): number[] => {
    const order: number[] = [];
    for (let student = 0; student < lists.length; student++) {
      const place = below(student + 1);
      order.push(order[place] ?? student);
      order[place] = student;
    }
    return order;
  };
  const repairOrder = randomOrder();

  const mutate = (genome: string): string => {
    const positions = decode(genome);
    const members = capacities.map((): number[] => []);
    for (const [student, list] of lists.entries()) members[list[positions[student]]].push(student);
    for (let tried = 0; tried < MOVES_UP; ) {
      const student = below(lists.length);
      tried += positions[student] === 0 ? 0.1 : 1;
      if (positions[student] === 0) continue;
      const position = below(positions[student]);
      const [from, to] = [lists[student][positions[student]], lists[student][position]];
      const gain = weightAt(student, positions[student]) - weightAt(student, position);
      const pays = (other: number): boolean =>
        lists[other].includes(from) &&
        weightAt(other, lists[other].indexOf(from)) - weightAt(other, positions[other]) <= gain;
      const movers = [[student, from, to]];
      if (members[to].length >= capacities[to])
        movers.push([members[to].find(pays) ?? -1, to, from]);
      for (const [mover, left, joined] of movers.at(-1)?.[0] === -1 ? [] : movers) {
        members[left].splice(members[left].indexOf(mover), 1);
        members[joined].push(mover);
        positions[mover] = lists[mover].indexOf(joined);
      }
    }
    return encode(positions);
  };

  const start = performance.now();
  const points: Point[] = [];
  const algorithm = createAlgorithm<string>({
    population: Array.from({ length: POPULATION }, () =>
      repair(new Uint8Array(lists.length), randomOrder()),
    ),
    populationSize: POPULATION,
    mutationFunction: mutate,
    crossoverFunction(first, second) {
      const cut = below(first.length);
      return [repair(decode(first.slice(0, cut) + second.slice(cut)), repairOrder)];
    },
    fitnessFunction(genome) {
      let weight = 0;
      for (let student = 0; student < lists.length; student++)
        weight += weightAt(student, genome.charCodeAt(student) - LETTER_A);
      if (weight < (points.at(-1)?.weight ?? Infinity))
        points.push({ ms: performance.now() - start, weight });
      return -weight;
    },
  });
  while (performance.now() - start < ms) algorithm.evolve();
  return [...points, { ms, weight: points[points.length - 1].weight }];
}
