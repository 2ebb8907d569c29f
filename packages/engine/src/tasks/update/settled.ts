import type { Positions } from "../../model/market.js";
import type { Seats } from "../../model/placements.js";
import type { Guarantee } from "../../solve/contract/lottery.js";
import type { Settings } from "../../solve/contract/options.js";
import type { WaitingLists } from "../../solve/contract/waiting.js";
import type { Goal } from "../../solve/exact/goal.js";
import type { Backend } from "../../solve/kernel/kernel.js";
import { placeRest } from "../../solve/mechanisms/place-rest.js";
import type { AnyReason } from "../explain/explainer.js";
import type { Lines } from "./lines.js";
import type { LaterDraw } from "./numbers.js";
import type { Published } from "./published.js";

/** Where an update leaves everyone. */
interface Seated extends Seats {
  /** Seats by school, where some were added. */
  readonly capacity?: Int32Array;
  /** What it is measured by. */
  goal(): Goal;
}

export interface SettledByLottery extends Seated {
  readonly kind: "lottery";
  readonly draw: LaterDraw;
  readonly lines: Lines;
  readonly guarantee?: Guarantee;
  /** How a student who moved came by their seat. Undefined if a rule gave it. */
  howPlaced(student: number): AnyReason | undefined;
  /** Why the seats that a school gave out did not go to a student who waits there. */
  whoCame(student: number, position: number): AnyReason[];
  waitingLists(): WaitingLists | undefined;
}

export interface SettledByCost extends Seated {
  readonly kind: "cost";
  readonly proven: boolean;
  readonly backend: Backend;
}

export type Settled = SettledByLottery | SettledByCost;

/** The seats off their list that students still have, and under `placeRest` those that the unplaced now get. */
export function restAfter(
  published: Published,
  settings: Settings,
  seats: { readonly positions: Positions; readonly capacity?: Int32Array },
  keepTwins: boolean,
): Seats["rest"] {
  if (!settings.placeRest) return undefined;
  const rest = published.restIn(seats.positions);
  const stays = (student: number): boolean => rest.has(student) || published.keeps(student);
  const given = placeRest(published.problem, { ...seats, rest, stays }, settings.seed, keepTwins);
  return new Map([...rest, ...given]);
}
