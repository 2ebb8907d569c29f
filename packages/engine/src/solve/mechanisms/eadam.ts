import { NO_CLASS } from "@schoolmatch/core-as/lotteries/script";
import { type Applications, indexApplications } from "../../model/applications.js";
import { type Market, type Positions, schoolAt } from "../../model/market.js";
import { acceptOnce } from "./accept-once.js";
import { SingleLottery } from "./lottery.js";
import { classesOf, type Entrants, type Mechanism } from "./mechanism.js";

/** Deferred acceptance, and then the exchanges in which everyone gains. */
export const eadam: Mechanism = (entrants, occasion) => {
  const lottery = new SingleLottery(entrants, occasion);
  const { order } = lottery;
  const result = acceptOnce(entrants, occasion, () => order);
  rotateAndRemove(entrants.market, inSchoolOrder(entrants, order), result.positions);
  return {
    ...result,
    lottery,
    efficient: true,
    reason: (params) => [
      { code: "last-seat", params },
      { code: "no-exchange-for-student", params: {} },
    ],
  };
};

/** Each school's applicants by class, and within a class as they are in the lottery. */
function inSchoolOrder(entrants: Entrants, order: Int32Array): Applications {
  const { market } = entrants;
  const applications = indexApplications(market, order);
  const { start, applicant, position } = applications;
  const classes = classesOf(entrants);
  for (let school = 0; classes.length > 0 && school < market.schoolCount; school++) {
    const holders: [held: number, student: number, position: number][] = [];
    // Few hold priority as a rule, so the others close up at the back and only these are sorted.
    for (let index = start[school + 1] - 1; index >= start[school]; index--) {
      const held = classes[market.listStart[applicant[index]] + position[index]];
      if (held !== NO_CLASS) holders.push([held, applicant[index], position[index]]);
      else {
        applicant[index + holders.length] = applicant[index];
        position[index + holders.length] = position[index];
      }
    }
    holders.reverse().sort(([one], [other]) => one - other);
    holders.forEach(([, student, own], place) => {
      applicant[start[school] + place] = student;
      position[start[school] + place] = own;
    });
  }
  return applications;
}

/**
 * Turns the result of deferred acceptance into that of Kesten's (2010) efficiency-adjusted mechanism
 * with full consent, in linear time, by the rotate-remove algorithm of Faenza and Zhang (2022).
 *
 * 1. Each school points to its best applicant who would rather be there, and so to their school.
 * 2. In a cycle, each of these students moves up.
 * 3. A student whose own school points to nobody can never move, and waives their claim.
 */
function rotateAndRemove(market: Market, ranking: Applications, positions: Positions): void {
  const { start, applicant, position } = ranking;
  const claim = start.slice();
  claim[market.schoolCount] = start[market.schoolCount + 1];
  const path: number[] = [];
  const onPath = new Uint8Array(market.schoolCount + 1);
  const hasClaim = (school: number): boolean => claim[school] < start[school + 1];

  for (let first = 0; first < market.schoolCount; first++) {
    while (hasClaim(first) || path.length > 0) {
      if (path.length === 0) path.push(first);
      const school = path[path.length - 1];
      onPath[school] = 1;
      if (!hasClaim(school)) {
        onPath[path.pop() as number] = 0;
        continue;
      }
      const student = applicant[claim[school]];
      const ownSchool = schoolAt(market, student, positions[student]);
      if (position[claim[school]] >= positions[student] || !hasClaim(ownSchool)) claim[school]++;
      else if (!onPath[ownSchool]) path.push(ownSchool);
      else {
        for (const member of path.splice(path.lastIndexOf(ownSchool))) {
          positions[applicant[claim[member]]] = position[claim[member]];
          onPath[member] = 0;
        }
      }
    }
  }
}
