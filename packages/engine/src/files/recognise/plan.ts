import type { FileFault } from "../sheets/sheet.js";
import type { SchoolNames } from "../tables/school-names.js";
import type { Column } from "./column.js";

/** Where a students table holds the lists, by the numbers of its columns. */
export type ListPlan =
  | { readonly layout: "columns"; readonly choices: readonly { column: number; rank: number }[] }
  | { readonly layout: "cell"; readonly columns: readonly number[]; readonly separator: string }
  | {
      readonly layout: "grid";
      readonly schools: readonly { column: number; school: string }[];
      /** The mark, in a grid that has ticks in place of numbers. */
      readonly tick?: string;
    }
  | { readonly layout: "long"; readonly school: number; readonly rank: number };

/** A reading of the lists, and how well the cells bear it out. */
export interface Fit {
  readonly plan: ListPlan;
  /** The cells that it reads, less those that it cannot. */
  readonly score: number;
  /** Whether the headers say the same. */
  readonly hinted: boolean;
  /** Why it must not be used unasked. */
  readonly doubt?: FileFault;
  /** For a long table: the columns that were found to group its rows. */
  readonly id?: readonly number[];
}

/** What there is to go on in finding the lists. */
export interface Evidence {
  /** Without those that are ignored, or that the user gave another part. */
  readonly columns: readonly Column[];
  /** The columns whose header is one of our words, by our name. */
  readonly known: ReadonlyMap<string, readonly Column[]>;
  readonly names: SchoolNames;
}

/** Whether one of our names for a column belongs to the list, in some layout. */
export function isPartOfList(name: string): boolean {
  return name === "school" || name === "rank" || name.startsWith("choice");
}

/** The columns that no known header has claimed for something beside the list. */
export function openColumns({ columns, known }: Evidence): Column[] {
  const claimed = [...known].flatMap(([name, found]) => (isPartOfList(name) ? [] : found));
  return columns.filter((column) => !claimed.includes(column));
}

export function columnsIn(plan: ListPlan): number[] {
  if (plan.layout === "long") return [plan.school, plan.rank];
  if (plan.layout === "cell") return [...plan.columns];
  return (plan.layout === "grid" ? plan.schools : plan.choices).map(({ column }) => column);
}

/** The doubt where several columns could each be the one of this name. */
export function rivalColumns(name: string, columns: readonly Column[]): FileFault | undefined {
  const params = { name, columns: columns.map(({ location }) => location) };
  return columns.length > 1 ? { code: "rival-columns", params } : undefined;
}
