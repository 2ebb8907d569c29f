// The optimum of a hard market by HiGHS alone, from a plain model that shares nothing with the engine's.
import type { Input } from "@schoolmatch/engine";
import type { Highs } from "highs";
import type { HardMarket } from "./markets.js";

/** In order of weight: the unplaced, the students beyond their top, and the rest of the cost. */
export type Optimum = readonly [unplaced: number, beyondTop: number, rest: number];

/** Each part is minimised in turn, and then held. The `seated` must have a seat. Undefined if the time runs out first. */
export function referenceOptimum(
  highs: Highs,
  market: HardMarket,
  seconds: number,
  seated: readonly number[] = [],
): Optimum | undefined {
  const { rows, parts, integers, offset } = describe(market);
  rows.push(...seated.map((student) => `u${student} = 0`));
  const values: number[] = [];
  for (const terms of parts) {
    const solution = highs.solve(
      `Minimize\n${sum(terms)}\nSubject To\n${rows.join("\n")}\nGenerals\n${integers.join("\n")}\nEnd`,
      { mip_rel_gap: 0, mip_abs_gap: 0.99, time_limit: seconds },
    );
    if (solution.Status !== "Optimal") return undefined;
    values.push(Math.round(solution.ObjectiveValue));
    rows.push(`${sum(terms)} <= ${values.at(-1)}`);
  }
  return [values[0], values[1], values[2] + offset];
}

function sum(terms: readonly string[]): string {
  return terms.length === 0 ? "0 u0" : terms.join("\n + ").replaceAll("+ -", "- ");
}

function setsOf({ students }: Input, label: "twins" | "friends" | "group"): number[][] {
  const names = new Set(students.flatMap((student) => student[label] ?? []));
  return [...names].map((name) =>
    [...students.keys()].filter((one) => students[one][label] === name),
  );
}

function describe({ input, options }: HardMarket): {
  rows: string[];
  parts: string[][];
  integers: string[];
  offset: number;
} {
  const { schools, students } = input;
  const {
    friendsWeight = 2,
    balanceWeight = 0,
    balanceTolerance = 10,
    objective = "rank",
  } = options;
  const top = Number(objective.split(":")[1] ?? Infinity);
  const [rows, integers, unplaced, beyondTop, rest]: string[][] = [[], [], [], [], []];
  const at = (members: readonly number[], school: string, factor: number = 1): string[] =>
    members
      .filter((one) => students[one].choices.includes(school))
      .map((one) => `${factor} x${one}${school}`);
  const everyone = [...students.keys()];

  students.forEach(({ choices }, student) => {
    const variables = choices.map((school) => `x${student}${school}`);
    rows.push(`${sum([...variables, `u${student}`])} = 1`);
    integers.push(...variables);
    unplaced.push(`u${student}`);
    beyondTop.push(...variables.slice(top));
    rest.push(...variables.map((variable, position) => `${position + 1} ${variable}`));
  });
  for (const [first, ...others] of setsOf(input, "twins"))
    for (const twin of others)
      for (const school of students[first].choices)
        rows.push(`x${first}${school} - x${twin}${school} = 0`);
  const friends = setsOf(input, "friends");
  friends.forEach((set, number) => {
    rest.push(...set.map((friend) => `${friendsWeight} u${friend}`));
    for (const school of new Set(set.flatMap((friend) => students[friend].choices))) {
      rest.push(`${friendsWeight} f${number}${school}`);
      for (const term of at(set, school)) rows.push(`${term} - f${number}${school} <= 0`);
    }
  });
  for (const { id, capacity, minimum = 0 } of schools) {
    integers.push(`open${id}`);
    rows.push(`open${id} <= 1`, `${sum([...at(everyone, id), `-${capacity} open${id}`])} <= 0`);
    if (minimum > 0) rows.push(`${sum([...at(everyone, id), `-${minimum} open${id}`])} >= 0`);
    if (balanceWeight === 0) continue;
    // A group may have its share rounded outwards: less than one student more, or fewer.
    const whole = 100 * students.length;
    const groups = setsOf(input, "group");
    rows.push(`${sum([...at(everyone, id), `-1 load${id}`])} = 0`);
    groups.forEach((members, group) => {
      const share = (sign: number): number =>
        100 * members.length + sign * balanceTolerance * students.length;
      const [count, over, under] = ["count", "over", "under"].map(
        (name) => `${name}${id}g${group}`,
      );
      integers.push(count, over, under);
      rows.push(
        `${sum([...at(members, id), `-1 ${count}`])} = 0`,
        `${whole} ${count} - ${whole} ${over} - ${share(1)} load${id} <= ${whole - 1}`,
        `${whole} ${count} + ${whole} ${under} - ${Math.max(0, share(-1))} load${id} >= ${1 - whole}`,
      );
    });
    for (const side of ["over", "under"])
      rows.push(
        `${sum([...groups.map((_, group) => `${side}${id}g${group}`), `-1 out${id}`])} <= 0`,
      );
    rest.push(`${balanceWeight} out${id}`);
  }
  return {
    rows,
    parts: [unplaced, beyondTop, rest],
    integers,
    offset: -friendsWeight * friends.length,
  };
}
