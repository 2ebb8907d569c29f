import type { Input } from "@schoolmatch/engine";
import { ALLOCATE_OPTIONS, rulesOfInput } from "@schoolmatch/engine/private/options";
import type { Facts } from "../types.js";

export function factsOf(input: Input): Facts {
  const { students, priorities = [] } = input;
  const has = (label: "twins" | "friends" | "group" | "priority"): boolean =>
    students.some((student) => student[label]);
  const own = students.flatMap(({ completeListLength }) => completeListLength ?? []);
  const lengths = own.length > 0 ? own : Object.values(ALLOCATE_OPTIONS.completeList.default);
  return {
    ...rulesOfInput(input),
    hasTwins: has("twins"),
    hasFriends: has("friends"),
    hasGroups: has("group"),
    hasPriorities: has("priority") || priorities.length > 0,
    hasPriorityTable: priorities.length > 0,
    completeLists: [...new Set(lengths)].sort((one, other) => one - other),
  };
}
