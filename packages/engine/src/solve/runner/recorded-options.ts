import type { RunOption } from "../../base/option.js";
import type { Warning } from "../../locales/warnings.js";
import type { MethodName } from "../contract/names.js";
import type {
  MethodOption,
  MethodOptions,
  ResolvedOptions,
  Settings,
} from "../contract/options.js";
import { METHOD_OPTIONS } from "../contract/options.js";
import { REGISTRY } from "./registry.js";

/** The order in which receipts of format 1 have these. An option that is not here follows them. */
const FIRST_IN_RECORDS: readonly MethodOption[] = [
  "objective",
  "friendsWeight",
  "balanceWeight",
  "balanceTolerance",
  "protect",
  "completeList",
  "extraSeats",
  "noWorseThan",
  "population",
  "crossover",
  "mutation",
  "selection",
  "crossoverOperator",
  "mutationOperator",
  "polish",
  "generations",
  "start",
];

/** The options that these methods read, with those of a lottery that they run for their floors. */
export function optionsRead(methods: readonly MethodName[], settings: Settings): Set<MethodOption> {
  const read = new Set(methods.flatMap((name) => REGISTRY[name].options));

  if (read.has("noWorseThan") && settings.noWorseThan) {
    for (const option of REGISTRY[settings.noWorseThan].options) read.add(option);
  }
  if (settings.protect === "complete") read.add("completeList");
  return read;
}

/** Says which of the given options none of these methods reads. */
export function unusedOptions(methods: readonly MethodName[], settings: Settings): Warning[] {
  const read = optionsRead(methods, settings);
  return (Object.keys(METHOD_OPTIONS) as MethodOption[])
    .filter((option) => settings[option] !== undefined && !read.has(option))
    .map((option) => {
      const measured = METHOD_OPTIONS[option].recorded === "always";
      return { code: "option-unused", params: { option, methods, measured } };
    });
}

/**
 * Every option that bore on a run, with the defaults filled in. Given again, they give the same run.
 * `asRun` has the values that a genetic method settled on.
 */
export function resolveOptions(settings: Settings, asRun?: MethodOptions): ResolvedOptions {
  const read = optionsRead([settings.method], settings);
  const valueInRun = (name: MethodOption, { recorded, default: usual }: RunOption): unknown => {
    // Under `optimal`, the parameters of evolution are no options.
    const isOption = read.has(name) || settings.method !== "optimal";
    if (recorded === "as run")
      return asRun && isOption ? (asRun[name] ?? settings[name]) : undefined;
    const bore = recorded === "always" || (recorded === "where read" && read.has(name));
    return bore ? (settings[name] ?? usual) : undefined;
  };
  const names = new Set([...FIRST_IN_RECORDS, ...(Object.keys(METHOD_OPTIONS) as MethodOption[])]);
  const entries = [...names].map((name) => {
    const option: RunOption = METHOD_OPTIONS[name];
    const value = valueInRun(name, option);
    return [name, value !== undefined && option.toRecord ? option.toRecord(value) : value];
  });
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}
