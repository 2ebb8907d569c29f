// The best update, written from its definition and sharing no code with the engine.
import { expect } from "vitest";
import { openTo } from "./changed-markets.js";
import { classesOf, partiesOf, rankOfAll } from "./priority-truth.js";
import { keepsLimits, trueRank } from "./rule-truth.js";
import { extraSchools, imbalanceOf, splitsTwins, sum } from "./truth.js";

export const OF_A_FLOW = [
  "ties",
  "fixedSchool",
  "guaranteedSchool",
  "refusedBy",
  "onlyRanked",
  "institutionCapacity",
  "lists",
];

export const RANK_COSTS = {
  rank: (ranks) => [sum(ranks)],
  squared: (ranks) => [sum(ranks.map((rank) => rank ** 2))],
  "top:1": (ranks) => [ranks.filter((rank) => rank > 1).length, sum(ranks)],
  worst: (ranks) => [Math.max(1, ...ranks), sum(ranks)],
  "weights:0,0,5": (ranks) => [5 * ranks.filter((rank) => rank > 2).length],
};

export function scoreOf({ today, run, was }, placed) {
  const { method, objective = "rank", balanceWeight = 0 } = run;
  const ranks = today.students.map((student, index) => trueRank(student, placed[index]));
  const costs = RANK_COSTS[objective](ranks.filter(Number.isFinite));
  if (method === "genetic")
    costs[costs.length - 1] +=
      2 * extraSchools(today, placed) + balanceWeight * imbalanceOf(today, placed, 10);
  const moves = today.students.filter(({ id }, index) => placed[index] !== (was.get(id) ?? null));
  return [placed.filter((school) => school === null).length, ...costs, moves.length];
}

export function possibleUpdates(market, placesOf = (student, _row) => openTo(market, student)) {
  const { today, run } = market;
  return today.students
    .reduce(
      (starts, student, row) =>
        starts.flatMap((start) => placesOf(student, row).map((school) => [...start, school])),
      [[]],
    )
    .filter(
      (placed) =>
        keepsLimits(today, placed) && !(run.method === "genetic" && splitsTwins(today, placed)),
    );
}

export const byScore = (one, other) =>
  one.map((value, index) => value - other[index]).find(Boolean) ?? 0;

/** Those who get a seat must be the same as in some best update without friends. Friends count only among those. */
export function bestScore(market, possible, placed) {
  const leastOf = (of, some) => some.map((one) => scoreOf(of, one)).sort(byScore)[0];
  const students = market.today.students.map(({ friends: _, ...student }) => student);
  const blind = { ...market, today: { ...market.today, students } };
  const alike = possible.filter((one) => one.every((school, row) => !school === !placed[row]));
  expect(leastOf(blind, alike), `market ${market.seed}`).toEqual(leastOf(blind, possible));
  return leastOf(market, alike);
}

/** Gives a function that lists who could have a school that gave a seat to a newcomer of a weaker class. */
export function passedOverInUpdate(market) {
  const { today, run, was } = market;
  const { schools, students } = today;
  const classes = classesOf(today, run);
  const parties = partiesOf(today, run);
  const hasClaim = ({ id, fixedSchool, guaranteedSchool }, school) =>
    [was.get(id), fixedSchool ?? guaranteedSchool].includes(school);
  const isClaimant = (one, school) =>
    parties.find((party) => party.includes(one)).some((twin) => hasClaim(students[twin], school));
  const count = (some, group) => some.filter((one) => students[one].group === group).length;

  function isPassedOver(placed, party, { id, capacity, reserved = {} }) {
    const admitted = [...students.keys()].filter((one) => placed[one] === id);
    const own = isClaimant(party[0], id) ? -Infinity : classes[party[0]][id];
    const weaker = admitted.filter((one) => classes[one][id] > own && !isClaimant(one, id));
    const hasSeatOpenTo = (rival, wanting) => {
      const { group } = students[rival];
      if (!reserved[group] || group === students[wanting].group) return true;
      return count(run.reserves === "on-top" ? weaker : admitted, group) > reserved[group];
    };
    const wanting = party.filter(
      (one) => trueRank(students[one], id) < trueRank(students[one], placed[one]),
    );
    if (!wanting.some((one) => weaker.some((rival) => hasSeatOpenTo(rival, one)))) return false;
    const staying = admitted.filter((one) => !weaker.includes(one));
    const keptForOthers = Object.entries(reserved)
      .filter(([group]) => count(party, group) < party.length)
      .map(([group, seats]) => Math.min(seats, count(admitted, group)) - count(staying, group));
    const room = capacity - staying.length - sum(keptForOthers.filter((seats) => seats > 0));
    return party.length === 1 || room >= party.length;
  }

  const open = students.map((student) => openTo(market, student));
  return (placed) =>
    parties.flatMap((party) =>
      schools
        .filter(({ id }) => party.every((one) => open[one].includes(id)))
        .filter(({ id }) => rankOfAll(today, party, id) < rankOfAll(today, party, placed[party[0]]))
        .filter((school) => isPassedOver(placed, party, school))
        .map(({ id }) => `${students[party[0]].id} at ${id}`),
    );
}
