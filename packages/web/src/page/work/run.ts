import type { AllocateOptions, Input, Receipt, Result, WaitingLists } from "@schoolmatch/engine";
import { type Decision, decisionOfStored, isUpdate } from "@schoolmatch/engine/private/decisions";
import {
  carriedColumns,
  changedIn,
  isLottery,
  nameColumns,
} from "@schoolmatch/engine/private/documents";
import { inputDigests } from "@schoolmatch/engine/private/receipts";
import type { RunView } from "../types.js";
import { type Naming, Roster } from "./roster.js";

/** All that a project keeps of a draw or an update. */
export interface RunRecord {
  readonly input: Input;
  readonly asked: AllocateOptions;
  readonly receipt: Receipt;
  readonly result: Result;
  /** Kept, so that they outlast a change to the method. Projects of release 0.2.0 lack them. */
  readonly waitingLists?: WaitingLists;
}

const digests = new WeakMap<Input, ReturnType<typeof inputDigests>>();

export function isInputOf(receipt: Receipt, input: Input): boolean {
  const own = digests.get(input) ?? inputDigests(input);
  digests.set(input, own);
  return Object.entries(own).every(
    ([table, digest]) => receipt.input[table as keyof typeof own] === digest,
  );
}

let runsMade = 0;

export class Run {
  private readonly id = ++runsMade;
  private deciding: Promise<Decision> | undefined;
  private listed: { readonly naming: string; readonly roster: Roster } | undefined;
  private fitsInput = true;

  constructor(
    public record: RunRecord,
    decision?: Decision,
  ) {
    this.deciding = decision && Promise.resolve(decision);
  }

  /** A run from a project file is made again only when someone asks why. */
  async decision(): Promise<Decision> {
    const { input, result, waitingLists } = this.record;
    this.deciding ??= decisionOfStored(input, result);
    try {
      return {
        ...(await this.deciding),
        input,
        ...(waitingLists && { waitingLists: () => waitingLists }),
      };
    } catch (error) {
      this.deciding = undefined;
      throw error;
    }
  }

  async waitingLists(): Promise<WaitingLists | undefined> {
    const { waitingLists, receipt } = this.record;
    if (waitingLists || !isLottery(receipt.method)) return waitingLists;
    return (await this.decision()).waitingLists();
  }

  /** A name is no part of what decides, so one that was corrected counts for the run too. */
  follow(today: Input | undefined): void {
    const { input, receipt } = this.record;
    this.fitsInput = today === input || (today !== undefined && isInputOf(receipt, today));
    if (!today || !this.fitsInput || today === input) return;
    const extras = new Map(today.students.map(({ id, extra }) => [id, extra]));
    const students = input.students.map((student) => ({
      ...student,
      extra: extras.get(student.id),
    }));
    this.record = { ...this.record, input: { ...input, students } };
    this.listed = undefined;
  }

  roster(naming: Naming): Roster {
    const { input, result } = this.record;
    const key = JSON.stringify([naming.language, naming.names]);
    if (this.listed?.naming !== key)
      this.listed = { naming: key, roster: new Roster(input, result, naming) };
    return this.listed.roster;
  }

  view(earlier: number): RunView {
    const { input, asked, receipt, result } = this.record;
    const { summary, history } = result;
    return {
      id: this.id,
      asked,
      receipt,
      summary,
      history,
      fitsInput: this.fitsInput,
      earlier,
      changes: isUpdate(result) ? changedIn(result).length : undefined,
      hasWaitingLists: isLottery(summary.method),
      schools: input.schools.map(({ id }) => id),
      columns: carriedColumns(input),
      nameColumns: nameColumns(input),
    };
  }
}
