import type { LevelDemand } from "@schoolmatch/engine";
import {
  byInstitution,
  chancesAsFirst,
  type ListOdds,
  listOdds,
  marginOf,
  type Openings,
} from "@schoolmatch/engine/light";
import type { ChildList } from "../api.js";
import type { Town } from "./town.js";

/** All that the element shows of one list. Chances are absent until the first draws are in. */
export interface Figures {
  readonly town: Town;
  readonly level?: LevelDemand;
  readonly list: readonly number[];
  /** Those of the list that admit the level. The others stay on it, for when the level changes back. */
  readonly counted: readonly number[];
  readonly priorityAt?: number;
  /** The counted departments, by school. */
  readonly schools: readonly (readonly number[])[];
  /** How many more schools a complete list needs. */
  readonly lacking: number;
  /** How many draws the chances are from. */
  readonly draws: number;
  readonly odds?: ListOdds;
  /** The chances if the guarantee applied where it does not, or the other way round. */
  readonly otherwise?: ListOdds;
  /** For each of `counted`, its chance if it were moved to the top. */
  readonly asFirst: readonly number[];
}

const MOST_MARGIN = 0.01;

/** From the first `usual` draws, or from all if that leaves the list more than a point of margin. */
export function figuresOf(
  town: Town,
  draws: readonly Openings[],
  usual: number,
  child: ChildList,
): Figures {
  const figures = figuresFrom(town, draws.slice(0, usual), child);
  return isSharp(figures) || draws.length <= usual ? figures : figuresFrom(town, draws, child);
}

export function isSharp({ odds }: Figures): boolean {
  return odds !== undefined && marginOf(odds) <= MOST_MARGIN;
}

function figuresFrom(town: Town, draws: readonly Openings[], child: ChildList): Figures {
  const { demand } = town;
  const level = town.levelOf(child.level);
  const list = town.rowsOf(child.list);
  const open = level ? town.openTo(level) : [];
  const counted = list.filter((row) => open.includes(row));
  const [priorityAt] = town.rowsOf([child.priorityAt]);
  const schools = byInstitution(demand, counted);
  const lacking = Math.max(0, (level?.listLength ?? 0) - schools.length);
  const shape = { town, level, list, counted, priorityAt, schools, lacking, draws: draws.length };
  if (draws.length === 0 || counted.length === 0) return { ...shape, asFirst: [] };

  const application = {
    list: counted,
    hasPriority: counted[0] === priorityAt,
    isComplete: lacking === 0,
  };
  return {
    ...shape,
    odds: listOdds(demand, draws, application),
    otherwise: listOdds(demand, draws, { ...application, isComplete: lacking > 0 }),
    asFirst: chancesAsFirst(demand, draws, application, priorityAt),
  };
}

/** A model cannot promise 0% or 100%. */
export function percent(share: number | undefined): string {
  if (share === undefined) return "…";
  return share < 0.01 ? "<1%" : share > 0.99 ? ">99%" : `${Math.round(100 * share)}%`;
}
