import type { ByName } from "../../base/rule.js";
import { foldName } from "../../base/text.js";
import type { School } from "../../model/input.js";
import { meansNoChoice, wordsOf } from "../recognise/hints.js";
import { BAR } from "../ties.js";
import { meansNothing } from "./table.js";

const MOST_WORDS = 60;

/** Finds the school that a cell means, also in other capitals, spacing or Unicode form. */
export class SchoolNames {
  readonly byId: ReadonlyMap<string, School>;
  /** Null where several schools fold to one name. */
  private readonly byFolded = new Map<string, string | null>();

  private readonly aliases = new Map<string, string>();
  private readonly pieces = new Map<string, number>();
  private byWords?: Map<string, string | null>;

  constructor(schools: readonly School[], aliases: ByName<string> = {}) {
    this.byId = new Map(schools.map((school) => [school.id, school]));
    for (const id of this.byId.keys()) {
      const other = this.byFolded.get(foldName(id));

      this.byFolded.set(foldName(id), other === undefined ? id : null);
    }
    for (const [typed, meant] of Object.entries(aliases)) {
      const school = this.own(meant);
      if (school !== undefined) this.aliases.set(foldName(typed), school);
    }
  }

  find(text: string): string | undefined {
    return this.own(text) ?? (this.aliases.size > 0 ? this.aliases.get(foldName(text)) : undefined);
  }

  readonly has = (text: string): boolean => text !== "" && this.find(text) !== undefined;

  /** Whether a text is a school, or several with bars between them. */
  readonly hasAll = (text: string): boolean => {
    if (!text.includes(BAR)) return this.has(text);
    const items = this.splitAtBars(text);
    return items.length > 0 && items.every(this.has);
  };

  /** The items of `A|B`. A name that holds a bar itself stays whole. */
  splitAtBars(text: string): string[] {
    if (!text.includes(BAR)) return [text];
    const pieces = text.split(BAR);
    const items: string[] = [];
    for (let start = 0, length = 1; start < pieces.length; start += length) {
      const itemOf = (count: number): string =>
        pieces
          .slice(start, start + count)
          .join(BAR)
          .trim();
      length = Math.min(this.mostPieces(BAR), pieces.length - start);
      while (length > 1 && !this.has(itemOf(length))) length--;
      if (itemOf(length) !== "") items.push(itemOf(length));
    }
    return items;
  }

  /** Into how many pieces a name may fall, if it holds a list's separator itself. */
  mostPieces(separator: string): number {
    let most = this.pieces.get(separator);
    if (most !== undefined) return most;
    most = 1;
    for (const name of [...this.byId.keys(), ...this.aliases.keys()])
      most = Math.max(most, name.split(separator).length);
    this.pieces.set(separator, most);
    return most;
  }

  /** The schools whose names stand in a text as whole words. Numbers and single letters could be anything. */
  within(text: string): string[] {
    this.byWords ??= this.indexByWords();
    const words = wordsOf(text).split(" ").slice(0, MOST_WORDS);
    const found: string[] = [];
    for (let start = 0; start < words.length; start++) {
      for (let end = words.length; end > start; end--) {
        const school = this.byWords.get(words.slice(start, end).join(" "));
        if (!school) continue;
        found.push(school);
        start = end - 1;
        break;
      }
    }
    return found;
  }

  /** Like `resolve`, for a cell of a list, where people also write "0", "x" or "no preference". */
  choice(text: string): string | undefined {
    const school = this.resolve(text);
    return school === undefined || this.byId.has(school) || !meansNoChoice(text)
      ? school
      : undefined;
  }

  /** Without the aliases. */
  own(text: string): string | undefined {
    // The school's own string is given back, so that a million lists share it.
    return this.byId.get(text)?.id ?? this.byFolded.get(foldName(text)) ?? undefined;
  }

  /** Undefined for "no choice". An unknown name stays as it is, for the checks to report. */
  resolve(text: string): string | undefined {
    if (text === "") return undefined;
    return this.find(text) ?? (meansNothing(text) ? undefined : text);
  }

  private indexByWords(): Map<string, string | null> {
    const index = new Map<string, string | null>();
    for (const id of this.byId.keys()) {
      const words = wordsOf(id);
      if (words.length > 1 && /\p{L}/u.test(words)) index.set(words, index.has(words) ? null : id);
    }
    return index;
  }
}
