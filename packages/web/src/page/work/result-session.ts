// The worker's answers about the latest result.

import type { Explanation, UpdateResult } from "@schoolmatch/engine";
import { allocationReport, changesCsv, writeAllocation } from "@schoolmatch/engine/formats";
import {
  byDemand,
  describeDemand,
  fillChart,
  schoolFill,
  withSchoolRules,
} from "@schoolmatch/engine/private/charts";
import {
  byHandList,
  classLists,
  type LetterOptions,
  letters,
  printableBody,
  printableClassLists,
  printableLetters,
  waitingListsFile,
} from "@schoolmatch/engine/private/documents";
import { type LanguageTag, wordsIn } from "@schoolmatch/engine/private/language";
import { bareInput, packEvidence } from "@schoolmatch/engine/private/receipts";
import { fold } from "../fold.js";
import type { Letterhead } from "../method/settings.js";
import type {
  Download,
  Line,
  NamedChange,
  NamedEntry,
  Progress,
  Query,
  RowsFound,
} from "../types.js";
import { required } from "./required.js";
import type { Naming } from "./roster.js";
import type { Run } from "./run.js";

export interface LetterRequest extends Naming, Letterhead {
  /** One student, or those whom the table shows. */
  readonly to: string | Query;
}

export class ResultSession {
  private writing = { aborted: false };

  constructor(private readonly runs: () => readonly Run[]) {}

  async rows(naming: Naming, query: Query, offset: number, most: number): Promise<RowsFound> {
    return this.latest().roster(naming).find(query, offset, most);
  }

  async explain(student: string): Promise<Explanation> {
    return (await this.latest().decision()).explain(student);
  }

  async changes(naming: Naming, most: number): Promise<{ changes: NamedChange[]; total: number }> {
    const { changes } = this.latest().record.result as UpdateResult;
    // Those who withdrew are in the run before.
    const rosters = this.runs()
      .slice(-2)
      .reverse()
      .map((run) => run.roster(naming));
    const nameOf = (id: string): string =>
      rosters.flatMap((roster) => roster.nameOf(id) ?? [])[0] ?? id;
    return {
      changes: changes
        .slice(0, most)
        .map((change) => ({ ...change, name: nameOf(change.student) })),
      total: changes.length,
    };
  }

  async lines(): Promise<Line[]> {
    const { entries = [], lastAdmitted = [] } = (await this.latest().waitingLists()) ?? {};
    const lines = new Map<string, Line>(
      lastAdmitted.map((last) => [last.school, { school: last.school, waiting: 0, last }]),
    );
    for (const { school } of entries) {
      const line = lines.get(school) ?? { school, waiting: 0 };
      lines.set(school, { ...line, waiting: line.waiting + 1 });
    }
    return [...lines.values()].sort((one, other) => other.waiting - one.waiting);
  }

  async line(naming: Naming, school: string, most: number): Promise<NamedEntry[]> {
    const run = this.latest();
    const roster = run.roster(naming);
    const { entries = [] } = (await run.waitingLists()) ?? {};
    return entries
      .filter((entry) => entry.school === school)
      .slice(0, most)
      .map((entry) => ({ ...entry, name: roster.nameOf(entry.student) ?? entry.student }));
  }

  /** The chart is made by the engine's report code, which escapes all users' text. */
  async schools(
    language: LanguageTag,
    search: string,
    most: number,
  ): Promise<{ chart: string; shown: number; found: number }> {
    const { input, result } = this.latest().record;
    const { report } = wordsIn(language);
    const fills = byDemand(withSchoolRules(input, schoolFill(input, result.allocation)));
    const found = fills.filter(({ school }) => fold(school).includes(fold(search.trim())));
    const shown = found.slice(0, most);
    return {
      chart: fillChart(shown, describeDemand(fills, report), report).text,
      shown: shown.length,
      found: found.length,
    };
  }

  async download(
    kind: Download,
    naming: Naming,
    withOtherColumns: boolean,
  ): Promise<Uint8Array | string> {
    const run = this.latest();
    const { input, result, receipt } = run.record;
    if (kind === "report") return allocationReport(input, result, { language: naming.language });
    if (kind === "receipt") return `${JSON.stringify(receipt, null, 2)}\n`;
    if (kind === "classLists") return classLists(run.record, "xlsx", naming);
    if (kind === "byHand") return byHandList(run.record, "xlsx", naming);
    if (kind === "waitingLists") return waitingListsFile(await run.decision(), "xlsx", naming);
    if (kind === "evidence") return packEvidence(input, result, receipt);
    if (kind === "changes")
      return changesCsv(input, result as UpdateResult, {
        ...naming,
        csvSeparator: wordsIn(naming.language).csvSeparator,
      });
    return writeAllocation(bareInput(input, withOtherColumns), result, kind);
  }

  async classListsToPrint(naming: Naming): Promise<string> {
    return printableBody(printableClassLists(this.latest().record, naming));
  }

  /** Undefined if it was stopped. */
  async letters(
    request: LetterRequest,
    form: "file" | "print",
    report: (progress: Progress) => void,
  ): Promise<Uint8Array | string | undefined> {
    const run = this.latest();
    const { to, ...given } = request;
    const signal = { aborted: false };
    this.writing = signal;
    const options: LetterOptions = {
      ...given,
      students: typeof to === "string" ? [to] : run.roster(request).ids(to),
      signal,
      onProgress: (progress) => report({ of: "letters", ...progress }),
    };
    try {
      const decision = await run.decision();
      return form === "file"
        ? await letters(decision, options)
        : printableBody(await printableLetters(decision, options));
    } catch (error) {
      if (signal.aborted) return undefined;
      throw error;
    }
  }

  async stopLetters(): Promise<void> {
    this.writing.aborted = true;
  }

  private latest(): Run {
    return required(this.runs().at(-1));
  }
}
