// For advice on extra seats.

import type { Translation } from "../../../base/message.js";
import { type SeatGoal, topOf } from "../../../tasks/seats/options.js";
import type * as english from "../../en/reports/seat-texts.js";
import { countOf, countSchools, countStudents, formatCount } from "../messages/phrases.js";

function missing(goal: SeatGoal): string {
  const top = topOf(goal);
  if (top === undefined) return "zonder plaats";
  return top === 1 ? "zonder hun 1e voorkeur" : `buiten hun top ${top}`;
}

export const SEAT_TEXTS: Translation<typeof english.SEAT_TEXTS> = {
  "seats-title": () => "Waar extra plaatsen het meest helpen",
  "seats-verdict": ({ goal, seats, schools, before, after, gain }) =>
    `Met ${countOf(seats, "extra plaats", "extra plaatsen")} op ${countSchools(schools)} gaat het aantal leerlingen ${missing(goal)} van ${before} naar ${after}: een winst van ${gain}.`,
  "no-seats-verdict": ({ goal, before }) =>
    `Er worden geen extra plaatsen geadviseerd. Het aantal leerlingen ${missing(goal)} is ${before}.`,
  "simple-rule-verdict": ({ after, lead, ahead }) =>
    `Bij verdeling naar het overschot aan 1e voorkeuren zijn het er ${after}${ahead ? `, dus ${lead} ${ahead === "advice" ? "meer" : "minder"}.` : "; deze lotingen laten geen duidelijk verschil zien."}`,
  "seats-lead": ({ method, students, freshCohorts, seed, draws, runs }) =>
    `Bij de methode ${method}, voor ${freshCohorts ? "fictieve lichtingen van " : ""}${countStudents(students)}, met startcode ${seed}. De scholen zijn vergeleken in ${countOf(draws, "proefloting", "proeflotingen")}. De cijfers zijn gemiddelden over ${countOf(runs, "nieuwe loting", "nieuwe lotingen")}, ± de marge van het 95%-betrouwbaarheidsinterval.`,
  "seats-caveat": () =>
    "Het is niet bewezen dat er geen betere verdeling bestaat. Het advies gaat uit van de lijsten zoals ze nu zijn, al kiezen gezinnen misschien anders als een school groeit.",
  "seats-not-strategy-proof": ({ method }) => `De methode ${method} is niet strategiebestendig.`,

  "seat-plan": () => "Verdeling",
  "seat-plan-name": ({ plan }) =>
    ({ without: "Geen extra plaatsen", simpleRule: "Vuistregel", advised: "Advies" })[plan],
  "simple-rule-note": () =>
    "De vuistregel verdeelt de plaatsen naar het aantal 1e voorkeuren dat een school meer heeft dan plaatsen, binnen dezelfde grenzen.",
  "seats-added": () => "Extra plaatsen",
  "goal-missed": ({ goal }) => `Leerlingen ${missing(goal)}`,
  "seat-gain": () => "Winst",
  "seat-measure": ({ name }) =>
    ({ top1: "1e voorkeur", top3: "Top 3", unplaced: "Geen plaats" })[name],

  "seat-curve": () => "Winst bij meer plaatsen",
  "seat-curve-note": ({ goal }) =>
    `Hoeveel minder leerlingen ${missing(goal)} er zijn, naar het aantal te verdelen plaatsen.`,
  "seat-curve-figures": () => "De lijnen in cijfers",

  "seats-by-school": () => "Plaatsen per school",
  "seats-by-school-note": ({ others }) =>
    `Scholen waar plaatsen ongeveer evenveel helpen, kunnen bij een andere startcode van plek wisselen.${others > 0 ? ` De ${others === 1 ? "andere school krijgt" : `${formatCount(others)} andere scholen krijgen`} er in geen van beide verdelingen plaatsen bij.` : ""}`,
  "seat-school": () => "School",
  "seats-now": () => "Plaatsen nu",
  "seats-first-choices": () => "1e voorkeuren",
  "seats-room": () => "Ruimte",
};
