// An optimising method's reasons, as a parent is told them. A letter tells of no chain of moves, so nothing is
// searched for: each reason is a fact about the input and the result, and costs the same in a city as in a village.
import { foldName } from "../../base/text.js";
import type { LetterReason } from "../../locales/en/letters/reasons.js";
import type { Student } from "../../model/input.js";
import { openChoices, type Refusals, refusalsOf } from "../../model/open-choices.js";
import type { Decided, Roll } from "../../tasks/documents/roll.js";
import { twinsOf } from "../../tasks/documents/twins.js";
import { type SchoolFacts, schoolFacts } from "./school-facts.js";

export class WeighedReasons {
  private readonly refusals: Refusals;
  private readonly facts: ReadonlyMap<string, SchoolFacts>;
  private readonly twins: ReadonlyMap<Student, readonly Student[]>;

  constructor(
    private readonly decided: Decided,
    private readonly roll: Roll,
  ) {
    const { input, result } = decided;
    this.refusals = refusalsOf(input, result.summary.options);
    this.facts = schoolFacts(decided, roll, this.refusals);
    this.twins = twinsOf(decided, roll);
  }

  /** For a school above the student's own. */
  at(student: Student, school: string, rank: number): LetterReason[] {
    const facts = this.facts.get(school) as SchoolFacts;
    const refusal = this.refusals(student, school);
    if (refusal)
      return [{ code: refusal === "refusedBy" ? "refused" : "not-selected", params: {} }];
    if (facts.capacity === 0) return [{ code: "no-places", params: {} }];
    const twins = this.twins.get(student) ?? [];
    const isOpenTo = (twin: Student): boolean =>
      openChoices(twin, this.refusals).some((choice) => choice.school === school);
    if (!twins.every(isOpenTo)) return [{ code: "not-for-all-twins", params: {} }];
    const { closed, minimum = 0, couldCome, capacity, placed } = facts;
    if (closed)
      return [{ code: couldCome < minimum ? "too-few" : "not-opened", params: { minimum } }];
    if (placed >= capacity) return whyFull(facts, student, rank);
    const seats = 1 + twins.filter((twin) => this.roll.placeOf(twin).school !== school).length;
    if (placed + seats > capacity) return [{ code: "no-room-for-twins", params: {} }];
    return this.despiteRoom(student, facts, seats);
  }

  private despiteRoom(student: Student, facts: SchoolFacts, seats: number): LetterReason[] {
    const { school } = this.roll.placeOf(student);
    const own = school === null ? undefined : this.facts.get(school);
    const { shared, freeSeats } = facts;
    if (shared && freeSeats < seats) {
      const isWithin = foldName(own?.shared?.institution ?? "") === foldName(shared.institution);
      if (!isWithin) return [{ code: "shared-places-full", params: shared }];
    }
    const room: LetterReason = { code: "room-left", params: {} };
    if (school !== null && own?.minimum && own.placed > seats && own.placed - seats < own.minimum)
      return [room, { code: "keeps-school-open", params: { school } }];

    const { method, options } = this.decided.result.summary;
    if (seats > 1) return [room, { code: "weighs-twins", params: {} }];
    // Whether or not the friends are together, so that it does not tell where they are.
    if (method === "genetic" && school !== null && student.friends && options.friendsWeight)
      return [room, { code: "weighs-friends", params: {} }];
    const weighsMix = method === "genetic" && student.group && options.balanceWeight;
    return [room, { code: weighsMix ? "weighs-mix" : "ask-us", params: {} }];
  }
}

function whyFull(facts: SchoolFacts, { group = "" }: Student, rank: number): LetterReason[] {
  const { capacity: seats, listedAt, worstRank, claimed, reserved, groups } = facts;
  const children = listedAt.slice(0, rank).reduce((sum, count) => sum + count, 0);
  const reasons: LetterReason[] = [{ code: "is-full", params: {} }];
  if (worstRank < rank) return [...reasons, { code: "ranked-higher", params: { seats } }];
  reasons.push(
    children > seats
      ? { code: "in-demand", params: { seats, children, rank } }
      : { code: "places-taken", params: { seats } },
  );
  if (claimed > 0) reasons.push({ code: "places-promised", params: { seats: claimed } });
  for (const [name, held] of reserved) {
    if (groups.has(foldName(name)) && foldName(name) !== foldName(group))
      reasons.push({ code: "places-reserved", params: { seats: held, group: name, own: false } });
  }
  return reasons;
}
