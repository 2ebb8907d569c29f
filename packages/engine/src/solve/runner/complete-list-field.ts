import type { Student } from "../../model/input.js";
import { studentsByLevel } from "../audit/breakdown.js";
import type { MethodName } from "../contract/names.js";
import type { Settings } from "../contract/options.js";
import type { Lengths } from "../objective/complete-lists.js";
import { completeListOf, lengthsByLevel } from "../objective/complete-lists.js";
import { optionsRead } from "./recorded-options.js";

export interface CompleteLists {
  /** Where it bore on the result: the schools in a complete list, for everyone or for each level that occurs. */
  readonly completeList?: Lengths;
}

export function completeListField(
  students: readonly Student[],
  methods: readonly MethodName[],
  settings: Settings,
): CompleteLists {
  if (!optionsRead(methods, settings).has("completeList")) return {};
  const completeList = completeListOf(students, settings);
  if (typeof completeList === "number") return { completeList };
  const lengthOf = lengthsByLevel(students, completeList);
  const known = studentsByLevel({ students }).flatMap(({ level }) => {
    const length = lengthOf({ level: level ?? undefined });
    return length === undefined ? [] : [[level ?? "", length] as const];
  });
  return known.length === 0 ? {} : { completeList: Object.fromEntries(known) };
}
