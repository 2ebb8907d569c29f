import type { Warning } from "../../locales/warnings.js";
import type { Seats } from "../../model/placements.js";
import { schoolIn } from "../../model/placements.js";
import { measureRanks } from "../audit/ranks.js";
import type { Feature, Run } from "../contract/method.js";
import type { Versions } from "../contract/names.js";
import { LOTTERY_NAMES } from "../contract/names.js";
import type { Outcome } from "../contract/outcome.js";
import { goalOf } from "../contract/outcome.js";
import { keepsTwins } from "../contract/rule-options.js";
import { mayClose } from "../objective/limits.js";
import { hasWishes } from "../objective/objective.js";
import { featuresOf, unhonouredInput } from "./unhonoured.js";

/** What a user should know of a run, beside its result. */
export function reviewRun(
  run: Run,
  outcome: Outcome & Seats,
  honoured: ReadonlySet<Feature>,
  versions: Versions,
): Warning[] {
  const present = run.remember("features", () => featuresOf(run.problem));
  const { problem, settings } = run;
  // A column that a rule reads, or that the options waive, is not ignored.
  const read = [
    "twins",
    ...(problem.priority ? [] : ["priorities"]),
    ...(settings.shareNumber && outcome.kind === "lottery" ? ["friends"] : []),
    ...(problem.rules?.names.includes("reserved") && !settings.balanceWeight ? ["group"] : []),
  ];
  const unread = new Set([...present].filter((feature) => !read.includes(feature)));
  const warnings = unhonouredInput(settings, honoured, unread);
  if (run.remember("keep", () => problem.students.some(({ keep }) => keep)))
    warnings.push({ code: "keep-without-update", params: {} });
  if (problem.schools.some(({ maxCapacity }) => maxCapacity !== undefined))
    warnings.push({ code: "max-capacity-unused", params: {} });
  if (settings.method === "optimal" && (unread.has("friends") || settings.balanceWeight))
    warnings.push({ code: "wishes-need-genetic", params: {} });
  const objective = goalOf(outcome)?.objective;
  const couldProve =
    outcome.kind === "genetic" && outcome.parameters.polish && outcome.parameters.prove === "never";
  if (
    couldProve &&
    settings.inSeries &&
    !settings.prove &&
    objective &&
    (hasWishes(objective.wishes) || mayClose(objective) || objective.priority)
  )
    warnings.push({
      code: "unproven-in-series",
      params: settings.method === "optimal" ? { method: settings.method } : {},
    });
  return [...warnings, ...reviewRules(run, outcome, versions)];
}

function reviewRules(
  { problem, settings }: Run,
  outcome: Outcome & Seats,
  versions: Versions,
): Warning[] {
  const { market, rules, students, friends } = problem;
  const warnings: Warning[] = [];
  if (outcome.kind === "lottery" && rules?.names.includes("ties"))
    warnings.push({ code: "ties-broken", params: { methods: [settings.method] } });
  if (settings.reserves && !rules?.names.includes("reserved"))
    warnings.push({ code: "reserves-without-seats", params: {} });
  if (settings.shareNumber) {
    const reasons = [
      ["no-friends", friends.length === 0],
      ["no-lottery", !LOTTERY_NAMES.some((name) => name in versions)],
      ["supplied", students[0]?.lottery !== undefined && settings.method !== "da-mtb"],
    ] as const;
    const reason = reasons.find(([, holds]) => holds)?.[0];
    if (reason) warnings.push({ code: "number-not-shared", params: { reason } });
  }
  const left = outcome.rest ? measureRanks(market, outcome).unplaced : 0;
  const isLeft = (student: number): boolean =>
    schoolIn(market, outcome, student) === market.schoolCount;
  const twins = keepsTwins(settings) && problem.twins.flat().some(isLeft);
  if (left > 0)
    warnings.push({ code: "rest-not-placed", params: { students: left, ...(twins && { twins }) } });
  return warnings;
}
