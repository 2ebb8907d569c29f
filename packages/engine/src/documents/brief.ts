// One mistake in a form comes back in thousands of rows. People are told of it once.
import { type Catalogue, type Location, type Message, sayIfKnown } from "../base/message.js";
import type { Warned } from "../locales/warnings.js";
import type { InputProblem } from "../model/input-error.js";
import { inEnglish, type Language } from "./language.js";
import { type Notice, weightOf } from "./notices.js";

/** Of one kind in one file, such as misspellings of different schools. */
const MOST_CAUSES = 20;

/** Warnings that say what was assumed, and so may explain a problem. The others can wait until it is solved. */
const NOT_EXPLAINING: readonly string[] = [
  "choice-dropped",
  "list-cut",
  "gaps-closed",
  "empty-lists",
  "wish-for-nobody",
  "wishes-by-name",
  "yes-paired",
];

type Fault = Location & Partial<Message>;

/** The first problem of each cause, which tells of the other rows. */
export function briefProblems(
  problems: readonly InputProblem[],
  words: Language = inEnglish,
): InputProblem[] {
  return gather(problems, (problem) => problem, words).map(([first, others]) =>
    others === "" ? first : { ...first, cause: `${first.cause} ${others}` },
  );
}

export function briefWarnings(warned: Warned): string[] {
  return briefNotices(warned, inEnglish).map(({ text }) => text);
}

/** Those of dropped choices are gathered by cause. One that the catalogue lacks keeps its English. */
export function briefNotices(
  { warnings, warningCodes = [] }: Warned,
  words: Language,
  catalogue: Catalogue = {},
): Notice[] {
  const faultOf = (index: number): Fault => {
    const { code, params } = warningCodes[index] ?? {};
    if (code === "list-cut") return { ...(params as Location), code };
    return code === "choice-dropped"
      ? { ...(params.where as Location), ...(params.problem as Message) }
      : {};
  };
  return gather([...warnings.keys()], faultOf, words, Infinity).map(([index, others]) => {
    const code: Message | undefined = warningCodes[index];
    const text = `${sayIfKnown(catalogue, code) ?? warnings[index]} ${others}`.trim();
    return { text, weight: weightOf(code), ...code };
  });
}

export function explainingWarnings({ warnings, warningCodes = [] }: Warned): string[] {
  return warnings.filter((_, index) => !NOT_EXPLAINING.includes(warningCodes[index]?.code));
}

function gather<Item>(
  items: readonly Item[],
  faultOf: (item: Item) => Fault,
  words: Language,
  mostCauses: number = MOST_CAUSES,
): [Item, string][] {
  type Group = { first: Item; rows: number[]; mixed: boolean };
  const kinds = new Map<string, Map<string, Group>>();
  const groups: Group[] = [];
  for (const item of items) {
    const { file, row, code, params = {} } = faultOf(item);
    if (row === undefined) {
      groups.push({ first: item, rows: [], mixed: false });
      continue;
    }
    const causes = kinds.get(`${code} ${file}`) ?? new Map<string, Group>();
    kinds.set(`${code} ${file}`, causes);
    const own = JSON.stringify([
      params.value ?? params.school ?? params.name,
      params.level,
      params.field,
      params.wish,
      params.column,
      params.owner,
      params.suggestion,
    ]);
    const cause = causes.has(own) || causes.size < mostCauses ? own : "others";
    const group = causes.get(cause);
    if (group) group.rows.push(row);
    else
      causes.set(
        cause,
        groups[groups.push({ first: item, rows: [], mixed: cause === "others" }) - 1],
      );
  }
  return groups.map(({ first, rows, mixed }) => [
    first,
    rows.length === 0
      ? ""
      : words.occursAgain({ mixed, times: rows.length, rows: [...new Set(rows)] }),
  ]);
}
