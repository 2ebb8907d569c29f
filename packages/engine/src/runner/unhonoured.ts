import { listWith, spellOption } from "../base/text.js";
import type { Feature } from "../contract/method.js";
import type { MethodName } from "../contract/names.js";
import type { MethodOption, Settings } from "../contract/options.js";
import { COST_RULES, METHOD_RULES } from "../options/schemas.js";
import type { Problem } from "../problem/problem.js";
import { REGISTRY } from "./registry.js";

const FEATURE_NAMES: Record<Feature, string> = {
  priorities: "priorities",
  lottery: "the lottery column",
  twins: "the twins column",
  friends: "the friends column",
  group: "the group column",
};

/** Says which parts of the input a method will not act on, so that none is ignored silently. */
export function unhonouredInput(
  settings: Settings,
  honoured: ReadonlySet<Feature>,
  present: ReadonlySet<Feature>,
): string[] {
  const ignored = (Object.keys(FEATURE_NAMES) as Feature[])
    .filter((feature) => !honoured.has(feature) && present.has(feature))
    .map((feature) => FEATURE_NAMES[feature]);
  const warnings =
    ignored.length === 0 ? [] : [`${settings.method} ignores ${listWith("and", ignored)}.`];
  if (honoured.has("group") && settings.balanceWeight === undefined && present.has("group")) {
    warnings.push(`The group column counts only with the option ${spell("balanceWeight")}.`);
  }
  if (
    honoured.has("friends") &&
    settings.fitness &&
    (present.has("friends") || settings.balanceWeight)
  ) {
    warnings.push("Your own fitness takes the place of the cost, and so of friends and balance.");
  }
  for (const [option, feature] of [
    ["balanceWeight", "group"],
    ["friendsWeight", "friends"],
  ] as const) {
    if (settings[option] && !present.has(feature)) {
      warnings.push(
        `The option ${spell(option)} has no effect, since no student has a ${feature} label.`,
      );
    }
  }
  return warnings;
}

/** Several methods that ignore the same thing get one sentence. */
export function joinIgnored(warnings: Iterable<string>): string[] {
  const others: string[] = [];
  const methodsIgnoring = new Map<string, string[]>();
  for (const warning of warnings) {
    const [, method, what] = /^([\w-]+) ignores (.*)$/.exec(warning) ?? [];
    if (method) methodsIgnoring.set(what, [...(methodsIgnoring.get(what) ?? []), method]);
    else others.push(warning);
  }
  const joined = [...methodsIgnoring].map(
    ([what, names]) =>
      `${listWith("and", names)} ${names.length > 1 ? "ignore" : "ignores"} ${what}`,
  );
  return [...others, ...joined];
}

/** Says which of the given options none of these methods reads. */
export function unusedOptions(names: readonly MethodName[], settings: Settings): string[] {
  const read = new Set(names.flatMap((name) => REGISTRY[name].options));
  if (read.has("noWorseThan") && settings.noWorseThan) {
    for (const option of REGISTRY[settings.noWorseThan].options) read.add(option);
  }
  if (settings.protect === "complete") read.add("completeList");
  return (Object.keys(METHOD_RULES) as MethodOption[])
    .filter((option) => settings[option] !== undefined && !read.has(option))
    .map((option) => {
      const measured = Object.hasOwn(COST_RULES, option) && option !== "completeList";
      return `The option ${spell(option)} has no effect on ${listWith("or", names)}${measured ? "; it only changes how the cost is counted" : ""}.`;
    });
}

export function featuresOf({ priority, students }: Problem): Set<Feature> {
  const isPresent = (feature: Feature): boolean =>
    feature === "priorities"
      ? priority !== undefined
      : students.some((student) => (student[feature] ?? "") !== "");
  return new Set((Object.keys(FEATURE_NAMES) as Feature[]).filter(isPresent));
}

function spell(option: string): string {
  return `"${spellOption(option)}"`;
}
