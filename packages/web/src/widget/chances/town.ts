import type { Demand, LevelDemand } from "@schoolmatch/engine";
import { admitsLevel, foldName } from "@schoolmatch/engine/light";
import type { ChildList } from "../api.js";
import { namesOf } from "./names.js";

/** A checked demand, with its schools by id and by name. A school is its row in the demand. */
export class Town {
  readonly names: readonly string[];
  private readonly rows: Map<string, number>;

  constructor(readonly demand: Demand) {
    this.names = namesOf(demand);
    this.rows = new Map(demand.schools.map(({ id }, row) => [tidy(id), row]));
    demand.schools.forEach(({ id }, row) => void this.rows.set(id, row));
  }

  idOf(row: number): string {
    return this.demand.schools[row].id;
  }

  /** Each known school once. */
  rowsOf(ids: readonly (string | undefined)[]): number[] {
    return [
      ...new Set(ids.flatMap((id = "") => this.rows.get(id) ?? this.rows.get(tidy(id)) ?? [])),
    ];
  }

  /** Where there is only one, there is nothing to choose. */
  levelOf(name: string | undefined): LevelDemand | undefined {
    const { levels } = this.demand;
    if (!name) return levels.length === 1 ? levels[0] : undefined;
    return levels.find(({ level }) => foldName(level) === foldName(name));
  }

  /** The schools that admit a level. */
  openTo({ level }: LevelDemand): number[] {
    return this.demand.schools.flatMap((school, row) => (admitsLevel(school, level) ? row : []));
  }

  /** The list with each school of another level replaced by its one department for this level, if it has that. */
  movedTo(level: LevelDemand, list: readonly number[]): number[] {
    const { schools } = this.demand;
    const open = this.openTo(level);
    const moved = [...list];
    list.forEach((row, position) => {
      const { institution } = schools[row];
      const fitting = open.filter((one) => institution && schools[one].institution === institution);
      if (!open.includes(row) && fitting.length === 1 && !moved.includes(fitting[0]))
        moved[position] = fitting[0];
    });
    return moved;
  }

  /** Without what this town does not have. */
  known({ level, list, priorityAt }: ChildList): ChildList {
    return {
      level: level && this.levelOf(level)?.level,
      list: this.rowsOf(list).map((row) => this.idOf(row)),
      priorityAt: this.rowsOf([priorityAt]).map((row) => this.idOf(row))[0],
    };
  }

  /** For the site's builder; empty if all is well. */
  faultsIn({ level, list, priorityAt }: ChildList): string {
    const unknown = (id: string): string =>
      `${JSON.stringify(id)} is not a known school. Give an id from the demand table.`;
    const levels = this.demand.levels.map((row) => row.level).join(", ");
    return [
      level && !this.levelOf(level) && `level: It is "${level}". Give one of ${levels}.`,
      priorityAt && !this.knows(priorityAt) && `priority-at: ${unknown(priorityAt)}`,
      ...list.map((id, position) =>
        this.knows(id)
          ? list.indexOf(id) < position && `list: "${id}" is there twice. List each school once.`
          : `list: ${unknown(id)}`,
      ),
    ]
      .filter(Boolean)
      .join("\n");
  }

  private knows(id: string): boolean {
    return this.rowsOf([id]).length > 0;
  }
}

/** A kept list still finds a school whose id has since changed only in its spaces or its Unicode form. */
function tidy(id: string): string {
  return id.normalize().replace(/\s+/g, " ");
}
