// An optimising method's reasons, as a parent is told them. A letter tells of no chain of moves, so nothing is
// searched for: each reason is a fact about the input and the result, and costs the same in a city as in a village.
import { foldName } from "../../base/text.js";
import type { LetterReasons } from "../../locales/en/letters/reasons.js";
import type { ClassReached } from "../../locales/en/messages/reasons.js";
import type { Student } from "../../model/input.js";
import { openChoices, type Refusals, refusalsOf } from "../../model/open-choices.js";
import type { Decided, Roll } from "../../tasks/documents/roll.js";
import { twinsOf } from "../../tasks/documents/twins.js";
import { keptPriority, SchoolClasses } from "./school-classes.js";
import { type SchoolFacts, schoolFacts } from "./school-facts.js";

export class WeighedReasons {
  private readonly refusals: Refusals;
  private readonly facts: ReadonlyMap<string, SchoolFacts>;
  private readonly twins: ReadonlyMap<Student, readonly Student[]>;
  /** Where there are priorities, and the method kept them. */
  private readonly classes: SchoolClasses | undefined;

  constructor(
    private readonly decided: Decided,
    private readonly roll: Roll,
  ) {
    const { input, result } = decided;
    this.refusals = refusalsOf(input, result.summary.options);
    this.facts = schoolFacts(decided, roll, this.refusals);
    this.twins = twinsOf(decided, roll);
    const hasClasses =
      result.summary.justifiedEnvy === 0 && !result.summary.options.waivePriorities;
    this.classes = hasClasses && keptPriority(decided) ? new SchoolClasses(decided) : undefined;
  }

  /** For a school above the student's own. */
  at(student: Student, school: string, rank: number): string[] {
    const words = this.roll.locale.letterReasons;
    const facts = this.facts.get(school) as SchoolFacts;
    const refusal = this.refusals(student, school);
    if (refusal) return [refusal === "refusedBy" ? words.refused : words.notSelected];
    if (facts.capacity === 0) return [words.noPlaces];
    const twins = this.twins.get(student) ?? [];
    const isOpenTo = (twin: Student): boolean =>
      openChoices(twin, this.refusals).some((choice) => choice.school === school);
    if (!twins.every(isOpenTo)) return [words.notForAllTwins];
    const { closed, minimum = 0, couldCome, capacity, placed } = facts;
    if (closed) return [(couldCome < minimum ? words.tooFew : words.notOpened)({ minimum })];
    if (placed >= capacity)
      return whyFull(facts, student, rank, this.classes?.reached(student, school), words);
    const seats = 1 + twins.filter((twin) => this.roll.placeOf(twin).school !== school).length;
    if (placed + seats > capacity) return [words.noRoomForTwins];
    return this.despiteRoom(student, facts, seats, school);
  }

  private despiteRoom(
    student: Student,
    facts: SchoolFacts,
    seats: number,
    wanted: string,
  ): string[] {
    const words = this.roll.locale.letterReasons;
    const { school } = this.roll.placeOf(student);
    const own = school === null ? undefined : this.facts.get(school);
    const { shared, freeSeats } = facts;
    if (shared && freeSeats < seats) {
      const isWithin = foldName(own?.shared?.institution ?? "") === foldName(shared.institution);
      if (!isWithin) return [words.sharedPlacesFull(shared)];
    }
    const room = words.roomLeft;
    if (school !== null && own?.minimum && own.placed > seats && own.placed - seats < own.minimum)
      return [room, words.keepsSchoolOpen({ school })];
    if (this.classes?.isStrongerWaiting([student, ...(this.twins.get(student) ?? [])], wanted))
      return [room, words.strongerWaits];

    const { method, options } = this.decided.result.summary;
    if (seats > 1) return [room, words.weighsTwins];
    // Whether or not the friends are together, so that it does not tell where they are.
    if (method === "genetic" && school !== null && student.friends && options.friendsWeight)
      return [room, words.weighsFriends];
    const weighsMix = method === "genetic" && student.group && options.balanceWeight;
    return [room, weighsMix ? words.weighsMix : words.askUs];
  }
}

function whyFull(
  facts: SchoolFacts,
  { group = "" }: Student,
  rank: number,
  classes: ClassReached | undefined,
  words: LetterReasons,
): string[] {
  const { capacity: seats, listedAt, worstRank, claimed, reserved, groups } = facts;
  const children = listedAt.slice(0, rank).reduce((sum, count) => sum + count, 0);
  const reasons = [words.isFull];
  if (classes)
    reasons.push(seats > 1 ? words.classReached(classes) : words.onlyPlaceWentTo[classes.standing]);
  if (classes?.standing === "stronger") return [...reasons, words.twinsClaimFails];
  // How others ranked the school matters only to a child whose class it reached.
  if (classes?.standing !== "weaker") {
    if (worstRank < rank) return [...reasons, words.rankedHigher({ seats })];
    if (children > seats) reasons.push(words.inDemand({ seats, children, rank }));
    else if (!classes) reasons.push(words.placesTaken({ seats }));
  }
  if (claimed > 0) reasons.push(words.placesPromised({ seats: claimed }));
  for (const [name, held] of reserved) {
    if (groups.has(foldName(name)) && foldName(name) !== foldName(group))
      reasons.push(words.placesReserved({ seats: held, group: name, own: false }));
  }
  return reasons;
}
