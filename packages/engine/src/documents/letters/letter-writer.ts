// What each family is told. Of other children a letter has only counts, and where a school drew the line.
import type { Student } from "../../model/input.js";
import { rankedChoices } from "../../model/open-choices.js";
import { hasTie } from "../../model/ties.js";
import { isLottery } from "../../solve/contract/names.js";
import { twinsRuleOf } from "../../solve/contract/rule-options.js";
import type { Decision } from "../../tasks/decision.js";
import { looksLikeName } from "../../tasks/documents/name-columns.js";
import { byHandIn, type Roll } from "../../tasks/documents/roll.js";
import { twinsOf } from "../../tasks/documents/twins.js";
import { isUpdate } from "../../tasks/update/types.js";
import type { Letter } from "./letter-layout.js";
import { outcomeTeller } from "./letter-outcome.js";
import { retoldReasons } from "./retold-reasons.js";
import { keptPriority } from "./school-classes.js";
import { describeMethod, hasSuppliedNumbers } from "./stationery.js";
import { WeighedReasons } from "./weighed-reasons.js";

interface Refused {
  readonly school: string;
  readonly rank: number;
  readonly reasons: readonly string[];
}

export class LetterWriter {
  private readonly weighed: WeighedReasons | undefined;
  private readonly byHand: ReadonlySet<Student>;
  private readonly outcomeOf: ReturnType<typeof outcomeTeller>;
  private readonly twins: ReadonlyMap<Student, unknown>;
  private readonly method: readonly string[];
  /** The schools whose last number admitted cannot be traced to a child. */
  private readonly showsLastNumber: ReadonlySet<string>;
  /** By school and then by student. */
  private readonly lines = new Map<string, Map<string, number>>();

  constructor(
    private readonly decision: Decision,
    private readonly roll: Roll,
  ) {
    const { input, result } = decision;
    // Only there would an explanation search for chains of moves.
    const isSearched = !isLottery(result.summary.method) && !isUpdate(result);
    this.weighed = isSearched ? new WeighedReasons(decision, roll) : undefined;
    this.twins = twinsOf(decision, roll);
    this.byHand = new Set(byHandIn(decision, roll));
    this.outcomeOf = outcomeTeller(result, roll.locale.letters);
    this.method = describeMethod(decision, roll.locale.letters);
    // A supplied number may be known to others, and so may the child in a school's only place.
    const schools = hasSuppliedNumbers(decision) ? [] : input.schools;
    this.showsLastNumber = new Set(schools.flatMap(({ id, capacity }) => (capacity > 1 ? id : [])));
    for (const { school, student, place } of decision.waitingLists()?.entries ?? [])
      this.lines.set(school, (this.lines.get(school) ?? new Map()).set(student, place));
  }

  async letterTo(student: Student): Promise<Letter> {
    const words = this.roll.locale.letters;
    const placement = this.roll.placeOf(student);
    const { school, lottery } = placement;
    const name = this.roll.nameOf(student);
    const isNamed = name !== student.id || looksLikeName(name);
    const unplaced = this.byHand.has(student) ? words.unplacedYet : words.unplaced;
    const { refused, notes } = await this.whyNot(student);
    const refusals = refused.map(({ reasons, ...choice }) => {
      const line = this.lines.get(choice.school);
      const place = line?.get(student.id);
      return {
        ...choice,
        reason: reasons.join(" "),
        inLine: line && place !== undefined ? words.inLine(place, line.size) : undefined,
      };
    });
    if (refusals.some(({ inLine }) => inLine)) {
      notes.push(words.waitingNote);
      if (this.decision.result.summary.method === "amsterdam") notes.push(words.reserveNote);
    }
    if (this.lines.size > 0 && this.twins.has(student) && refusals.some(({ inLine }) => !inLine))
      notes.push(words.twinsWaitingNote);
    const dropped = student.origin?.droppedChoices;
    const tookPart = !student.fixedSchool && rankedChoices(student).length > 0;
    return {
      addressee: isNamed ? name : words.unnamedInAddress(name),
      reference: name === student.id ? undefined : words.reference(student.id),
      headline: (school === null ? unplaced : words.placedAt)(isNamed ? name : words.unnamed),
      school,
      outcome: [
        ...this.outcomeOf(student, placement, this.byHand.has(student)),
        ...(dropped ? [words.dropped(dropped)] : []),
        ...(tookPart && lottery !== undefined ? [words.ownNumber(lottery)] : []),
      ],
      refusals,
      notes,
      how: tookPart ? [...this.method, ...this.ownRules(student)] : [],
    };
  }

  /** What a lottery does with this child's ties and twins. */
  private ownRules(student: Student): string[] {
    const words = this.roll.locale.letters;
    const { result } = this.decision;
    if (!isLottery(result.summary.method)) return [];
    const rule = twinsRuleOf(result.summary.options);
    const ofTwins = isUpdate(result) ? words.twinsInLine : words.twinsInDraw;
    return [
      ...(hasTie(student) && !isUpdate(result) ? [words.tiesDrawn] : []),
      ...(rule !== "may-part" && this.twins.has(student) ? [ofTwins[rule]] : []),
    ];
  }

  private async whyNot(student: Student): Promise<{ refused: Refused[]; notes: string[] }> {
    const { letters: words, letterReasons } = this.roll.locale;
    const { weighed } = this;
    const { rank, lottery } = this.roll.placeOf(student);
    const above = rankedChoices(student).filter(({ tier }) => tier + 1 < (rank ?? Infinity));
    if (student.fixedSchool || above.length === 0) return { refused: [], notes: [] };
    if (weighed) {
      const refused = above.map(({ school, tier }) => ({
        school,
        rank: tier + 1,
        reasons: weighed.at(student, school, tier + 1),
      }));
      const isAnyFull = refused.some(({ reasons }) => reasons[0] === letterReasons.isFull);
      // Short of the optimum, an exchange might have suited both children.
      const isAtAPrice = isAnyFull && this.decision.result.summary.provenOptimal;
      const note = keptPriority(this.decision) ? words.takesAnothersOrPasses : words.takesAnothers;
      return { refused, notes: isAtAPrice ? [note] : [] };
    }
    const { refusals } = await this.decision.explain(student.id);
    const codes = refusals.flatMap(({ reasonCodes = [] }) => reasonCodes.map(({ code }) => code));
    if (codes.includes("keeps-place")) return { refused: [], notes: [] };
    return {
      refused: refusals.map((refusal) => {
        const { school, rank } = refusal;
        const shown = { last: this.showsLastNumber.has(school), own: lottery === undefined };
        return { school, rank, reasons: retoldReasons(refusal, shown, letterReasons) };
      }),
      notes: [
        ...(codes.includes("no-extra-seat-left") ? [words.noExtraPlace] : []),
        ...(codes.includes("list-incomplete") ? [words.incompleteList] : []),
      ],
    };
  }
}
