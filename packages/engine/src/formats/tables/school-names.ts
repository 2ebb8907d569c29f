import { foldName } from "../../base/text.js";
import type { Warn } from "../../base/warnings.js";
import type { School } from "../../problem/input.js";
import { meansNothing } from "./table.js";

/** Finds the school that a cell means, also in other capitals, spacing or Unicode form. */
export class SchoolNames {
  readonly byId: ReadonlyMap<string, School>;
  /** Null where several schools fold to one name. */
  private readonly byFolded = new Map<string, string | null>();

  constructor(schools: readonly School[], warn: Warn) {
    this.byId = new Map(schools.map((school) => [school.id, school]));
    for (const id of this.byId.keys()) {
      const other = this.byFolded.get(foldName(id));
      if (other) warn({ code: "schools-spelt-alike", params: { schools: [other, id] } });
      this.byFolded.set(foldName(id), other === undefined ? id : null);
    }
  }

  find(text: string): string | undefined {
    // The school's own string is given back, so that a million lists share it.
    return this.byId.get(text)?.id ?? this.byFolded.get(foldName(text)) ?? undefined;
  }

  /** Undefined for "no choice". An unknown name stays as it is, for the checks to report. */
  resolve(text: string): string | undefined {
    if (text === "") return undefined;
    return this.find(text) ?? (meansNothing(text) ? undefined : text);
  }
}
