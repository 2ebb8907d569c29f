import type { OptionTable, OptionValues } from "../../base/option.js";
import { option } from "../../base/option.js";
import { isObject, type Rule, rule } from "../../base/rule.js";
import type { Input } from "../../model/input.js";
import { refuse, throwIfAny } from "../../model/input-error.js";
import { updateProblem } from "../../model/problems.js";
import type { Settings } from "../../solve/contract/options.js";
import { ALLOCATION } from "../../solve/contract/options.js";
import type { WaitingLists } from "../../solve/contract/waiting.js";
import type { AllocateOptions } from "../../solve/options/task-options.js";
import { ALLOCATE_OPTIONS, resolveSettings } from "../../solve/options/task-options.js";
import { allocationDigest } from "../receipt/digests.js";
import { RECEIPT, type Receipt } from "../receipt/receipt.js";
import { refuseBesideReceipt, settingsAsGiven } from "../receipt/replay.js";
import { withLeadingZeros } from "./as-recorded.js";
import type { Publication } from "./types.js";

/** `checkLists` looks at the entries. */
export const WAITING_LISTS: Rule<WaitingLists> = rule(
  (value) => isObject(value) && [value.entries, value.lastAdmitted].every(Array.isArray),
  { code: "one-of", params: { choices: ["{ entries, lastAdmitted }"] } },
);

const { fitness: _, ...RUN_WITHOUT_FITNESS } = ALLOCATE_OPTIONS;

const OWN_OPTIONS = {
  /** The allocation that was published, with its ranks and lottery numbers. It may be that of an earlier update. */
  allocation: option({ rule: ALLOCATION }),
  /** The receipt of that allocation, in place of its method, options and seed. */
  receipt: option({ rule: RECEIPT }),
  /**
   * The waiting lists that were published with it. Their order then holds, whatever priorities and lists say today.
   * `da-mtb` needs them, since its numbers are nowhere else.
   */
  waitingLists: option({ rule: WAITING_LISTS }),
} satisfies OptionTable;

export const UPDATE_OPTIONS: typeof RUN_WITHOUT_FITNESS & typeof OWN_OPTIONS = {
  ...RUN_WITHOUT_FITNESS,
  ...OWN_OPTIONS,
};

/** `method`, `seed` and the method's options are those of the first run. Without a `receipt`, the first two are required. */
export interface UpdateOptions
  extends Omit<AllocateOptions, "fitness">,
    Omit<OptionValues<typeof OWN_OPTIONS>, "allocation">,
    Pick<Publication, "allocation"> {}

/** An update's settings, and what it starts from. */
export interface Plan {
  readonly settings: Settings;
  readonly previous: Publication;
}

export function planUpdate(input: Input, options: UpdateOptions): Plan {
  const { allocation, receipt, waitingLists, ...run } = options;
  const needed = receipt ? (["allocation"] as const) : (["allocation", "method", "seed"] as const);
  throwIfAny(
    needed
      .filter((what) => options[what] === undefined)
      .map((what) => updateProblem({ option: what, code: "update-needs", params: { what } })),
  );
  const settings = receipt ? settingsOf(receipt, options) : resolveSettings(run, run.method);
  const recorded = receipt?.result.sha256;
  const previous = withLeadingZeros(input, { allocation, waitingLists }, recorded);
  if (receipt && allocationDigest(previous.allocation) !== recorded)
    refuse(updateProblem({ option: "allocation", code: "allocation-not-of-receipt", params: {} }));
  return { settings, previous };
}

function settingsOf(receipt: Receipt, options: UpdateOptions): Settings {
  const given = settingsAsGiven(receipt, { backend: options.backend });
  // A draw without twins recorded no rule for them, and some may have come since.
  const twinsRule = receipt.options.twinsRule ?? options.twinsRule ?? given.twinsRule;
  const settings = { ...given, twinsRule };
  // To repeat what the receipt says does no harm.
  const recorded: Record<string, unknown> = { ...receipt.options, ...settings };
  const others = Object.entries(options).filter(
    ([name, value]) =>
      value !== undefined && (typeof value === "object" || `${value}` !== `${recorded[name]}`),
  );
  refuseBesideReceipt(Object.fromEntries(others));
  return settings;
}
