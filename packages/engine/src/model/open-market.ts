import type { Student } from "./input.js";
import { type Market, UNRANKED } from "./market.js";
import type { Numbered } from "./numbered.js";
import { claimOf, openChoices, type Refusals, rankPastList } from "./open-choices.js";

/** The market with the lists that the rules leave, and with their tiers. `given` has the lists as handed in. */
export function openMarket(
  { market: given, students, schoolNumber }: Numbered,
  refusals: Refusals,
  onlyRanked: boolean,
): Market {
  const isCut = (student: Student): boolean =>
    onlyRanked || Boolean(student.refusedBy?.length) || claimOf(student) !== undefined;
  if (!students.some((student) => student.ranks || isCut(student))) return given;
  // A pin or a guarantee may add one school to a list.
  const listSchool = new Uint16Array(given.listSchool.length + students.length);
  const tier = new Uint8Array(listSchool.length);
  const listStart = new Int32Array(students.length + 1);
  let { longestList } = given;
  let [end, tiersDiffer] = [0, false];

  // The order within a tie says nothing and must not reach a method, so tied schools stand by number.
  const add = (start: number, school: number, own: number): void => {
    tiersDiffer ||= own !== end - start;
    let entry = end++;
    tier[entry] = own;
    for (; entry > start && tier[entry - 1] === own && listSchool[entry - 1] > school; entry--)
      listSchool[entry] = listSchool[entry - 1];
    listSchool[entry] = school;
  };
  students.forEach((student, number) => {
    const start = end;
    let tiers = 0;
    if (isCut(student)) {
      for (const choice of openChoices(student, refusals))
        add(start, schoolNumber.get(choice.school) as number, choice.tier);
      tiers = rankPastList(student) - 1;
    } else {
      const { choices, ranks } = student;
      for (let position = 0; position < choices.length; position++) {
        if (!ranks || position === 0 || ranks[position] !== ranks[position - 1]) tiers++;
        add(start, given.listSchool[given.listStart[number] + position], tiers - 1);
      }
    }
    longestList = Math.max(longestList, tiers, end - start);
    add(start, given.schoolCount, tier[start] === UNRANKED ? UNRANKED + 1 : tiers);
    listStart[number + 1] = end;
  });
  return {
    ...given,
    longestList,
    listStart,
    listSchool: listSchool.slice(0, end),
    ...(tiersDiffer && { tier: tier.slice(0, end) }),
  };
}
