import type { SolverReport } from "../../../solve/contract/evolution.js";
import type * as english from "../../en/reports/solver-texts.js";
import { countOf, countStudents, formatCount, listWith } from "../messages/phrases.js";

const ENDINGS: Readonly<Record<SolverReport["stopped"], string>> = {
  proven: "",
  budget: " Daarna was het rekenbudget op.",
  "cut-short": " Daarna is de berekening voortijdig gestopt.",
  "too-large":
    "Deze indeling is te groot voor het rekenbudget van de solver (de exacte rekenmethode).",
  failed: "De solver (de exacte rekenmethode) kon niet worden uitgevoerd.",
  rejected: "Het bewijs van de solver (de exacte rekenmethode) kwam niet door onze controle.",
};

const GAINS: Readonly<Record<english.SolverGain, (amount: number) => string>> = {
  placed: (students) => `plaatste ${countStudents(students)} meer`,
  promises: () => "kwam meer toezeggingen aan tweelingen na",
  cost: (points) => `verlaagde de score met ${formatCount(points)}`,
  unplaceable: (students) =>
    `toonde aan dat ${countOf(students, "leerling geen plaats kan", "leerlingen geen plaats kunnen")} krijgen`,
  bound: (points) => `verhoogde de ondergrens met ${formatCount(points)}`,
};

export const SOLVER_TEXTS: typeof english.SOLVER_TEXTS = {
  evolutionReached: ({ unplaced, cost }) =>
    `Het genetisch algoritme kwam tot een score van ${formatCount(cost)}${unplaced > 0 ? `, met ${countStudents(unplaced)} zonder plaats` : ""}.`,
  solverDid: (stopped, found) => {
    const gains = found?.map(([gain, amount]) => GAINS[gain](amount));
    if (!gains) return ENDINGS[stopped];
    const none = stopped === "proven" ? "toonde aan dat het niet beter kan" : "vond niets beters";
    return `De solver (de exacte rekenmethode) ${listWith("en", gains) || none}.${ENDINGS[stopped]}`;
  },
};
