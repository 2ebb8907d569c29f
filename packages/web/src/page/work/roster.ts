// Who goes where, to search, filter and sort.

import type { Input, Result } from "@schoolmatch/engine";
import { changedIn, inFilingOrder, namer } from "@schoolmatch/engine/private/documents";
import { type LanguageTag, wordsIn } from "@schoolmatch/engine/private/language";
import { fold } from "../fold.js";
import {
  FILTERS,
  type Filter,
  type Query,
  type Row,
  type RowsFound,
  type SortKey,
} from "../types.js";

interface Entry {
  readonly row: Row;
  readonly searched: string;
  readonly isChanged: boolean;
  /** From a twin. */
  readonly isSplit: boolean;
  readonly isWithoutFriend: boolean;
}

export interface Naming {
  readonly language: LanguageTag;
  readonly names?: readonly string[];
}

const PASSES: Readonly<Record<Filter, (entry: Entry) => boolean>> = {
  all: () => true,
  unplaced: ({ row }) => row.school === null,
  first: ({ row }) => row.rank === 1,
  lower: ({ row }) => row.rank !== null && row.rank > 1,
  offList: ({ row }) => row.school !== null && row.rank === null,
  split: ({ isSplit }) => isSplit,
  friendsSplit: ({ isWithoutFriend }) => isWithoutFriend,
  changed: ({ isChanged }) => isChanged,
};

export class Roster {
  private readonly orders = new Map<SortKey, readonly Entry[]>();
  private readonly names: ReadonlyMap<string, string>;
  private readonly collator: Intl.Collator;

  constructor(input: Input, result: Result, { language, names }: Naming) {
    this.collator = new Intl.Collator(language, { numeric: true });
    const nameOf = namer(input, names);
    const places = new Map(result.allocation.map((place) => [place.student, place]));
    const changed = new Set(changedIn(result));
    const split = new Set(result.summary.splitTwins);
    const apart = new Set(result.summary.splitFriends?.flatMap(({ students }) => students));
    const entries = inFilingOrder(input, wordsIn(language), names, input.students).map(
      (student) => {
        const row = { ...places.get(student.id), name: nameOf(student) } as Row;
        return {
          row,
          searched: fold(`${row.name} ${student.id}`),
          isChanged: changed.has(student.id),
          isSplit: student.twins !== undefined && split.has(student.twins),
          isWithoutFriend: apart.has(student.id),
        };
      },
    );
    this.orders.set("name", entries);
    this.names = new Map(entries.map(({ row }) => [row.student, row.name]));
  }

  nameOf(id: string): string | undefined {
    return this.names.get(id);
  }

  /** An offset past the end gives the last page. */
  find(query: Query, offset: number, most: number): RowsFound {
    const matching = this.matching(query);
    const counts = Object.fromEntries(
      FILTERS.map((filter) => [filter, matching.filter(PASSES[filter]).length]),
    ) as RowsFound["counts"];
    const found = matching.filter(PASSES[query.filter]);
    const first = Math.min(offset, Math.max(0, most * Math.ceil(found.length / most - 1)));
    return { rows: found.slice(first, first + most).map(({ row }) => row), offset: first, counts };
  }

  ids(query: Query): string[] {
    return this.matching(query)
      .filter(PASSES[query.filter])
      .map(({ row }) => row.student);
  }

  private matching({ search, school, sort, descending }: Query): Entry[] {
    const parts = fold(search).split(/[\s,]+/);
    const found = this.sorted(sort).filter(
      ({ row, searched }) =>
        (school === undefined || row.school === school) &&
        parts.every((part) => searched.includes(part)),
    );
    return descending ? found.reverse() : found;
  }

  /** Equals stay in the order of their names, and those without a value come last. */
  private sorted(key: SortKey): readonly Entry[] {
    const known = this.orders.get(key);
    if (known) return known;
    const order = this.sorted("name").toSorted(({ row: one }, { row: other }) => {
      const [first, second] = [one[key] ?? null, other[key] ?? null];
      if (first === second) return 0;
      if (first === null || second === null) return first === null ? 1 : -1;
      return typeof first === "number"
        ? first - Number(second)
        : this.collator.compare(first, String(second));
    });
    this.orders.set(key, order);
    return order;
  }
}
