import { NONE } from "../../model/market.js";
import type { City } from "./strata.js";

const CAPACITIES = [10, 10, 12, 12, 10, 15, 12, 12, 12, 15];

/** Each group lists `top`, then the other schools in random order, then `bottom`. */
const GROUPS: readonly { size: number; top: number[]; bottom: number[] }[] = [
  { size: 15, top: [1, 2, 3], bottom: [8, 9, 10] },
  { size: 15, top: [1, 3, 2], bottom: [8, 9, 10] },
  { size: 8, top: [2, 1, 3], bottom: [] },
  { size: 7, top: [2, 3, 1], bottom: [] },
  { size: 15, top: [], bottom: [9, 10] },
  { size: 40, top: [], bottom: [] },
];

/** The six-group preference generator of Michgelsen (2016): 100 students and 10 schools. */
export function paperCity(longest: number = Infinity): City {
  const listLength = Math.min(longest, CAPACITIES.length);
  const schools = CAPACITIES.map((_, school) => school + 1);
  return {
    schools: schools.map((school) => ({ id: String(school), capacity: CAPACITIES[school - 1] })),
    priorityShare: 0,
    listLengths: listLength,
    strata: GROUPS.map(({ size, top, bottom }) => ({
      size,
      listLength,
      drawList(list, random, first) {
        const start = top.length === 0 && first !== NONE ? [first + 1] : top;
        const middle = Int32Array.from(
          schools.filter((school) => ![...start, ...bottom].includes(school)),
        );
        random.shuffle(middle);
        for (const school of [...start, ...middle, ...bottom].slice(0, listLength))
          list.push(school - 1);
      },
    })),
  };
}
