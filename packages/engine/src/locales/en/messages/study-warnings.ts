// What a comparison or a study left out, or took in place of what is usual.

import type { Catalogue } from "../../../base/message.js";
import { countOf, listWith, quoteAll, spellOption } from "./phrases.js";
import { cannotKeep, type Unkept } from "./rule-names.js";

export const STUDY_WARNINGS = {
  "methods-left-out": ({
    methods,
    ...reason
  }: Omit<Unkept, "method"> & { methods: readonly string[] }) =>
    `${cannotKeep({ ...reason, method: listWith("and", methods) })}, and are left out.`,
  "lottery-replaced": ({ by, ...unkept }: Unkept & { by: string }) =>
    `${cannotKeep(unkept)}, so the lottery ${by} takes its place.`,
  "no-lottery-able": ({ by, ...unkept }: Unkept & { by: string }) =>
    `${cannotKeep(unkept)}, and no other lottery keeps all the rules, so only ${by} runs.`,
  "child-without-group": ({ groups }: { groups: readonly string[] }) =>
    `Schools on this list reserve seats for ${quoteAll(groups)}. These are the chances of a child outside ${groups.length === 1 ? "that group" : "those groups"}; for one inside, set the option "${spellOption("group")}".`,
  "group-without-effect": () =>
    `The option "${spellOption("group")}" has no effect, since no seats are reserved and no student has a group.`,
  "seats-above-limits": ({ seats }: { seats: number }) =>
    `The schools have room for only ${countOf(seats, "more seat")}. For more, raise the option "${spellOption("maxGrowth")}", or the column max_capacity where it is filled.`,
  "seats-help-nobody": ({ seats }: { seats: number }) =>
    `${countOf(seats, "seat is", "seats are")} left over: at no school that has room did more seats help in the search's draws.`,
  "seat-search-cut-short": ({ seats }: { seats: number }) =>
    `The search was stopped after ${countOf(seats, "seat")}, so this is only the start of an advice.`,
  "runs-superseded": ({ runs }: { runs: number }) =>
    `These are the ${countOf(runs, "stored run")} of another version of schoolmatch, whose results differ from today's. No runs were added. For today's results, start a new file.`,
  "institution-seats-stay": () =>
    "Extra seats go to departments. The seats that an institution has for all its departments together stay as they are.",
} satisfies Catalogue;
