// The options of a run, as a report lists them.
import { nameOption } from "../messages/names.js";
import { capitalise, formatCount } from "../messages/phrases.js";

/** By option and value. Any other value is a name, such as that of a method, and stays as it is. */
const VALUES: Readonly<Record<string, string>> = {
  "protect all": "alle",
  "protect complete": "alleen volledige",
  "start given": "opgegeven",
  "selection tournament": "toernooi",
  "crossoverOperator cycle": "kring",
  "crossoverOperator school-block": "per school",
  "mutationOperator chain": "keten",
  "mutationOperator swap": "ruil",
  "mutationOperator random": "willekeurig",
  "prove always": "altijd",
  "prove never": "nooit",
  "reserves first": "eerst",
  "reserves on-top": "na de open plaatsen",
  "twinsRule together": "samen verder",
  "twinsRule over-capacity": "samen boven het aantal plaatsen",
  "twinsRule may-part": "mogen worden gescheiden",
  "shareNumber friends": "vrienden",
};

const UNITS: Readonly<Record<string, string>> = {
  balanceTolerance: " procentpunt",
  extraSeats: "%",
  timeLimit: " s",
};

export function describeObjective(objective: string): string {
  const [kind, detail] = objective.split(":");
  if (kind === "top")
    return `zo veel mogelijk leerlingen ${detail === "1" ? "op hun 1e voorkeur" : `in hun top ${detail}`}`;
  if (kind === "weights") return `de gewichten ${detail.replaceAll(",", ", ")}`;
  if (kind === "squared") return "weinig leerlingen laag op hun lijst";
  if (kind === "worst") return "de beste uitkomst voor wie het slechtst af is";
  return "de laagste rangsom";
}

function describeValue(option: string, value: unknown): string {
  if (typeof value === "boolean") return value ? "ja" : "nee";
  if (typeof value === "number") return `${formatCount(value)}${UNITS[option] ?? ""}`;
  if (typeof value === "object" && value !== null)
    return Object.entries(value)
      .map((entry) => entry.join(" "))
      .join(", ");
  if (option === "objective") return describeObjective(String(value));
  return VALUES[`${option} ${value}`] ?? String(value);
}

export function describeSettings(options: object): string {
  const all = Object.entries(options).map(
    ([option, value]) => `${nameOption(option)}: ${describeValue(option, value)}`,
  );
  return `${capitalise(all.join("; "))}.`;
}
