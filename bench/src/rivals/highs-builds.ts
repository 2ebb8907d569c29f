// The two builds of HiGHS, with their settings for the integer program.
import type { Input } from "@schoolmatch/engine";
import loadHighs from "highs";
import { type HighsOptions, ROUNDING, type Search, type SearchSettings } from "./highs.js";
import { nativeVersion, searchNatively } from "./highs-native.js";
import { inNewProcess } from "./new-process.js";

export interface Setup extends SearchSettings {
  readonly name: string;
  /** Set on the winner of `friends-settings`, which takes too long to repeat each time. */
  readonly isFastest?: boolean;
}

export interface HighsBuild {
  readonly name: string;
  readonly setups: readonly Setup[];
  /** Runs in a new process. */
  search(input: Input, settings: SearchSettings): Search;
}

const NO_PRESOLVE: HighsOptions = { presolve: "off" };

const NATIVE_SETUPS: readonly Setup[] = [
  { name: "joint, defaults", form: "joint", options: {} },
  { name: "joint, no presolve", form: "joint", options: NO_PRESOLVE, isFastest: true },
  { name: "linked, defaults", form: "linked", options: {} },
  { name: "linked, no presolve", form: "linked", options: NO_PRESOLVE },
];

const WASM_SETUPS: readonly Setup[] = [
  { name: "joint, defaults", form: "joint", options: {} },
  { name: "joint, no presolve", form: "joint", options: NO_PRESOLVE },
  { name: "joint, ZI rounding", form: "joint", options: ROUNDING, isFastest: true },
  { name: "linked, defaults", form: "linked", options: {} },
  { name: "linked, no presolve", form: "linked", options: NO_PRESOLVE },
  {
    name: "linked, ZI rounding, no presolve",
    form: "linked",
    options: { ...ROUNDING, ...NO_PRESOLVE },
  },
];

export async function highsBuilds(): Promise<HighsBuild[]> {
  const wasm: HighsBuild = {
    name: `HiGHS ${(await loadHighs()).version.string}, WASM`,
    setups: WASM_SETUPS,
    search: (input, settings) => inNewProcess("searchWithHighs", input, settings),
  };
  const version = nativeVersion();
  if (!version) return [wasm];
  return [
    { name: `HiGHS ${version}, native`, setups: NATIVE_SETUPS, search: searchNatively },
    wasm,
  ];
}
