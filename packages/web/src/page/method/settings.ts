// What the user chose in step 2. Each field keeps its text while it is out of sight.
import type { AllocateOptions, MethodName, Receipt } from "@schoolmatch/engine";
import { ALLOCATE_OPTIONS, type OptionTable } from "@schoolmatch/engine/private/options";
import type { Facts } from "../types.js";

const isOptimising = (method: MethodName): boolean => method === "genetic" || method === "optimal";
const keepsRules = (method: MethodName): boolean => method !== "genetic-2016";

/** The options that the page has a field for, and when that field is shown. */
const APPLIES = {
  objective: isOptimising,
  noWorseThan: isOptimising,
  twinsRule: (_, { hasTwins }) => hasTwins,
  friendsWeight: (method, { hasFriends }) => method === "genetic" && hasFriends,
  balanceWeight: (method, { hasGroups }) => method === "genetic" && hasGroups,
  balanceTolerance: (method, { hasGroups }) => method === "genetic" && hasGroups,
  prove: (method, { hasPriorities, hasTwins, hasFriends, hasGroups, rules }) =>
    (isOptimising(method) && (hasPriorities || rules.includes("reserved"))) ||
    (method === "genetic" && (hasTwins || hasFriends || hasGroups || rules.includes("minimum"))),
  completeList: (method) => method === "amsterdam",
  extraSeats: (method) => method === "amsterdam",
  seed: () => true,
  waivePriorities: (method, { hasPriorities }) =>
    hasPriorities && (isOptimising(method) || method === "rsd" || method === "genetic-2016"),
  placeRest: keepsRules,
  onlyRanked: (method, { hasPriorityTable }) => keepsRules(method) && hasPriorityTable,
  reserves: (method, { rules }) => keepsRules(method) && rules.includes("reserved"),
  shareNumber: (method, { hasFriends }) =>
    keepsRules(method) && !isOptimising(method) && hasFriends,
} satisfies { [Name in keyof AllocateOptions]: (method: MethodName, facts: Facts) => boolean };

export type FieldName = keyof typeof APPLIES;
export const FIELD_NAMES = Object.keys(APPLIES) as FieldName[];

export interface Answers {
  readonly mayGame?: boolean;
}

/** What the office adds to its letters. */
export interface Letterhead {
  readonly sender?: string;
  readonly date?: string;
  readonly closing?: string;
}

export interface Settings {
  readonly method: MethodName;
  readonly answers: Answers;
  /** As typed or chosen. Empty is the default. */
  readonly entered: Readonly<Partial<Record<FieldName, string>>>;
  readonly letterhead: Letterhead;
  /** The columns that make up a student's name, where the guess was wrong. */
  readonly names?: readonly string[];
}

export const FRESH_SETTINGS: Settings = {
  method: ALLOCATE_OPTIONS.method.default,
  answers: {},
  entered: {},
  letterhead: {},
};

export function fieldsOf(methods: readonly MethodName[], facts: Facts): FieldName[] {
  return FIELD_NAMES.filter((name) => methods.some((method) => APPLIES[name](method, facts)));
}

export function optionsIn(
  { entered }: Pick<Settings, "entered">,
  fields: readonly FieldName[],
): Pick<AllocateOptions, FieldName> {
  return Object.fromEntries(
    fields.flatMap((name) => {
      const text = entered[name]?.trim();
      return text ? [[name, readEntered(name, text)]] : [];
    }),
  );
}

export function optionsOf(settings: Settings, facts: Facts): AllocateOptions {
  const { method } = settings;
  return { method, ...optionsIn(settings, fieldsOf([method], facts)) };
}

/** Whether a run that was asked for with these options is what the settings would give. No seed stands for any. */
export function fitsSettings(
  settings: Settings,
  facts: Facts,
  asked: AllocateOptions,
  seed: string,
): boolean {
  const now = { seed, ...optionsOf(settings, facts) };
  const then = { ...asked, seed };
  return (["method", ...FIELD_NAMES] as const).every((name) => now[name] === then[name]);
}

const UNDECLARED_DEFAULTS: Settings["entered"] = { prove: "auto", twinsRule: "together" };

/** Whether an honest list is every student's best move, with this input and the chosen rule for twins. */
export function honestyOf(
  method: MethodName,
  { strategyProof }: Facts,
  { twinsRule }: Settings["entered"],
): "honest" | "butForTwins" | "strategic" {
  const safe = strategyProof[twinsRule as keyof typeof strategyProof] ?? strategyProof.together;
  if (safe.includes(method)) return "honest";
  return strategyProof["may-part"].includes(method) ? "butForTwins" : "strategic";
}

/** The fields as they would have to be filled in to give a receipt's run. */
export function settingsOf({
  method,
  seed,
  options,
}: Receipt): Pick<Settings, "method" | "entered"> {
  const given: Readonly<Record<string, unknown>> = { ...options, seed };
  const entries = FIELD_NAMES.flatMap((name) => {
    const value = given[name];
    const usual = UNDECLARED_DEFAULTS[name] ?? (ALLOCATE_OPTIONS as OptionTable)[name].default;
    const isTyped =
      value && typeof value !== "object" ? value !== usual : value === 0 && usual !== 0;
    return isTyped ? [[name, value === true ? "on" : String(value)]] : [];
  });
  return { method, entered: Object.fromEntries(entries) };
}

function readEntered(name: FieldName, text: string): unknown {
  const { form } = (ALLOCATE_OPTIONS as OptionTable)[name].rule;
  if (form === "switch") return true;
  return form === "number" || form === "number or by name" ? Number(text) : text;
}
