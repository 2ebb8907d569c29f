import type { Standing, Standings } from "../contract/lottery.js";

export function lastSeatReason(standings: Standings): string {
  return `Its last seat went to ${describeStandings(standings)}`;
}

/** "a student with …; this student has …." Priority shows only where one of the two holds some. */
export function describeStandings({ own, last }: Standings): string {
  const withPriority = own.priority !== null || last.priority !== null;
  const describe = (standing: Standing): string =>
    `${withPriority ? `${describePriority(standing)} and ` : ""}lottery number ${standing.lottery}`;
  const tie = describe(own) === describe(last) ? " A draw between the twins broke the tie." : "";
  return `a student with ${describe(last)}; this student has ${describe(own)}.${tie}`;
}

function describePriority({ priority }: Standing): string {
  if (priority === null) return "no priority";
  return priority === "named" ? "priority there" : `priority class ${priority}`;
}
