// Nothing that a user gives is ignored silently.

import type { Warning } from "../../locales/warnings.js";
import { givenFields } from "../../model/given-fields.js";
import type { Problem } from "../../model/problem.js";
import type { Feature } from "../contract/method.js";
import type { Settings } from "../contract/options.js";

export const FEATURES: readonly Feature[] = ["priorities", "lottery", "twins", "friends", "group"];

/** Says which parts of the input a method will not act on. */
export function unhonouredInput(
  settings: Settings,
  honoured: ReadonlySet<Feature>,
  present: ReadonlySet<Feature>,
): Warning[] {
  const warnings: Warning[] = [];
  const features = FEATURES.filter((feature) => !honoured.has(feature) && present.has(feature));
  if (features.length > 0)
    warnings.push({ code: "input-ignored", params: { methods: [settings.method], features } });
  if (honoured.has("group") && settings.balanceWeight === undefined && present.has("group"))
    warnings.push({ code: "groups-without-weight", params: {} });
  const weighsWishes = present.has("friends") || settings.balanceWeight;
  if (honoured.has("friends") && settings.fitness && weighsWishes)
    warnings.push({ code: "fitness-replaces-wishes", params: {} });
  for (const [option, label] of [
    ["balanceWeight", "group"],
    ["friendsWeight", "friends"],
  ] as const) {
    if (settings[option] && !present.has(label))
      warnings.push({ code: "weight-without-labels", params: { option, label } });
  }
  return warnings;
}

const JOINED = ["input-ignored", "ties-broken", "twins-may-part", "twins-within-capacity"] as const;
type Joined = Extract<Warning, { code: (typeof JOINED)[number] }>;

/** Several methods that ignore or break the same things get one warning, after all others. */
export function joinIgnored(warnings: Iterable<Warning>): Warning[] {
  const isJoined = (warning: Warning): warning is Joined =>
    JOINED.some((code) => code === warning.code);
  const others: Warning[] = [];
  const joined = new Map<string, Joined>();
  for (const warning of warnings) {
    if (!isJoined(warning)) {
      others.push(warning);
      continue;
    }
    const key = "features" in warning.params ? warning.params.features.join() : warning.code;
    const methods = [
      ...new Set([...(joined.get(key)?.params.methods ?? []), ...warning.params.methods]),
    ];
    joined.set(key, { ...warning, params: { ...warning.params, methods } } as Joined);
  }
  return [...others, ...joined.values()];
}

export function featuresOf({ priority, students }: Problem): Set<Feature> {
  const given = givenFields(students);
  const isPresent = (feature: Feature): boolean =>
    feature === "priorities"
      ? priority !== undefined
      : given[feature] && students.some((student) => (student[feature] ?? "") !== "");
  return new Set(FEATURES.filter(isPresent));
}
