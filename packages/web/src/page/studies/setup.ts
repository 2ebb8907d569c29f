// What the analyst has set up, with the defaults filled in.
import type { MethodName } from "@schoolmatch/engine";
import { SIMULATE_OPTIONS, STRATEGY_OPTIONS } from "@schoolmatch/engine/private/options";
import { SEATS_OPTIONS } from "@schoolmatch/engine/private/studies";
import { type FieldName, fieldsOf, optionsIn, type Settings } from "../method/settings.js";
import { change, state } from "../state.js";
import type { Facts } from "../types.js";
import { GOALS, type Kind, type Kinds, type Outline, type Source, type Studies } from "./types.js";

/** No child's place hangs on it, and what-ifs can only be compared under one seed. */
export const USUAL_SEED = "1";

/** Lotteries first, so that a difference says what optimising adds. */
const METHOD_ORDER: readonly MethodName[] = [
  "amsterdam",
  "da-stb",
  "rsd",
  "da-mtb",
  "boston",
  "ttc",
  "eadam",
  "optimal",
  "genetic",
  "genetic-2016",
];

/** For a usual method that cannot keep the rules, as in the command. */
const STAND_INS: readonly MethodName[] = ["da-stb", "da-mtb", "rsd", "genetic"];

const USUAL_METHODS: Readonly<Record<Kind, readonly MethodName[]>> = {
  simulation: SIMULATE_OPTIONS.methods.default,
  seats: [SEATS_OPTIONS.method.default],
  strategy: STRATEGY_OPTIONS.methods.default,
};

/** Amsterdam's boards added about one seat for so many students in 2025. */
const STUDENTS_PER_EXTRA_SEAT = 35;

export type NumberName = "runs" | "samples" | "draws" | "extra" | "maxGrowth";

export function usualNumber(name: NumberName, { students }: Outline): number {
  if (name === "extra")
    return Number(Math.ceil(students / STUDENTS_PER_EXTRA_SEAT).toPrecision(1)) || 1;
  if (name === "maxGrowth") return SEATS_OPTIONS.maxGrowth.default;
  return (name === "runs" ? SIMULATE_OPTIONS.runs : STRATEGY_OPTIONS[name]).default;
}

export function chosenGoal(): (typeof GOALS)[number] {
  return GOALS.find((goal) => goal === state.studies.entered.goal) ?? GOALS[0];
}

export function changeStudies(changes: Partial<Studies>): void {
  change({ studies: { ...state.studies, ...changes } });
}

export function enter(name: string, text: string): void {
  changeStudies({ entered: { ...state.studies.entered, [name]: text } });
}

export function chosenSource(): Source {
  const { source: name = state.facts ? "files" : "amsterdam", files } = state.studies;
  return name === "demand" ? { name, ...files } : { name };
}

/** Without those that cannot keep the rules. */
export function chosenMethods(kind: Kind, { unkept }: Facts): MethodName[] {
  const isAble = (name: MethodName): boolean => unkept.every(({ method }) => method !== name);
  const usual = USUAL_METHODS[kind].map((name) => (isAble(name) ? name : STAND_INS.find(isAble)));
  const own = state.studies.methods[kind];
  // The user may have ticked none, but is not left without any by another input.
  const chosen = own && (own.length === 0 || own.some(isAble)) ? own : usual;
  return METHOD_ORDER.filter((name) => chosen.includes(name) && isAble(name));
}

/** The loaded files start out with the settings that they are allocated with. */
export function methodSettings(): Settings["entered"] {
  return {
    ...(chosenSource().name === "files" && state.settings.entered),
    ...state.studies.entered,
  };
}

/** A proof in every run could take without end. */
export function methodFields(kind: Kind, facts: Facts): FieldName[] {
  return fieldsOf(chosenMethods(kind, facts), facts).filter(
    (name) => name !== "prove" && name !== "seed",
  );
}

export function chosenOptions<Of extends Kind>(kind: Of, outline: Outline): Kinds[Of]["options"] {
  const { facts } = outline;
  const { entered } = state.studies;
  const number = (name: NumberName): number => Number(entered[name] || usualNumber(name, outline));
  const methods = chosenMethods(kind, facts);
  const own: { readonly [One in Kind]: Kinds[One]["options"] } = {
    simulation: { methods, runs: number("runs") },
    seats: {
      method: methods[0],
      extra: number("extra"),
      goal: chosenGoal(),
      maxGrowth: number("maxGrowth"),
    },
    strategy: { methods, samples: number("samples"), draws: number("draws") },
  };
  return {
    ...own[kind],
    seed: entered.seed?.trim() || USUAL_SEED,
    ...optionsIn({ entered: methodSettings() }, methodFields(kind, facts)),
  };
}
