import type { Message } from "../../base/message.js";
import type { Assignment, Move } from "../../model/input.js";
import type { WaitingLists } from "../../solve/contract/waiting.js";
import type { Result, Summary } from "../allocate.js";
import type { ChangeKind, UpdateFigures } from "./figures.js";

export type { ChangeKind, UpdateFigures };

export interface Change extends Move {
  readonly kind: ChangeKind;
  /** In plain English. It names no other student. */
  readonly reason: string;
  /** The same as data, one for each part of the reason. */
  readonly reasonCodes: readonly Message[];
}

/** What was published, and what an update starts from. */
export interface Publication {
  readonly allocation: readonly Assignment[];
  readonly waitingLists?: WaitingLists;
}

export interface UpdateResult extends Result {
  /** Under an optimising method, the bound is that of allocations in which nobody moves down or is passed over. */
  readonly summary: Summary & { readonly update: UpdateFigures };
  /** Those who withdrew, in the order of the published allocation, and then the others in that of the input. */
  readonly changes: readonly Change[];
  readonly previous: Publication;
}

export function isUpdate(result: Result): result is UpdateResult {
  return "previous" in result;
}
