// For advice on extra seats.

import type * as english from "../../en/reports/seat-texts.js";
import { countOf, countSchools, countStudents, formatCount } from "../messages/phrases.js";

/** Without a `top`, the goal is a seat. */
function missing(top: number | undefined): string {
  if (top === undefined) return "zonder plaats";
  return top === 1 ? "zonder hun 1e voorkeur" : `buiten hun top ${top}`;
}

export const SEAT_TEXTS: typeof english.SEAT_TEXTS = {
  seatsTitle: "Waar extra plaatsen het meest helpen",
  seatsVerdict: ({ top, seats, schools, before, after, gain }) =>
    `Met ${countOf(seats, "extra plaats", "extra plaatsen")} op ${countSchools(schools)} gaat het aantal leerlingen ${missing(top)} van ${before} naar ${after}: een winst van ${gain}.`,
  noSeatsVerdict: ({ top, before }) =>
    `Er worden geen extra plaatsen geadviseerd. Het aantal leerlingen ${missing(top)} is ${before}.`,
  simpleRuleVerdict: ({ after, lead, ahead }) =>
    `Bij verdeling naar het overschot aan 1e voorkeuren zijn het er ${after}${ahead ? `, dus ${lead} ${ahead === "advice" ? "meer" : "minder"}.` : "; deze lotingen laten geen duidelijk verschil zien."}`,
  seatsLead: ({ method, students, freshCohorts, seed, draws, runs }) =>
    `Bij de methode ${method}, voor ${freshCohorts ? "fictieve lichtingen van " : ""}${countStudents(students)}, met startcode ${seed}. De scholen zijn vergeleken in ${countOf(draws, "proefloting", "proeflotingen")}. De cijfers zijn gemiddelden over ${countOf(runs, "nieuwe loting", "nieuwe lotingen")}, ± de marge van het 95%-betrouwbaarheidsinterval.`,
  seatsCaveat:
    "Het is niet bewezen dat er geen betere verdeling bestaat. Het advies gaat uit van de lijsten zoals ze nu zijn, al kiezen gezinnen misschien anders als een school groeit.",
  seatsNotStrategyProof: ({ method }) => `De methode ${method} is niet strategiebestendig.`,

  seatPlan: "Verdeling",
  seatPlanName: (plan) =>
    ({ without: "Geen extra plaatsen", simpleRule: "Vuistregel", advised: "Advies" })[plan],
  simpleRuleNote:
    "De vuistregel verdeelt de plaatsen naar het aantal 1e voorkeuren dat een school meer heeft dan plaatsen, binnen dezelfde grenzen.",
  seatsAdded: "Extra plaatsen",
  goalMissed: (top) => `Leerlingen ${missing(top)}`,
  seatGain: "Winst",
  seatMeasure: (name) => ({ top1: "1e voorkeur", top3: "Top 3", unplaced: "Geen plaats" })[name],

  seatCurve: "Winst bij meer plaatsen",
  seatCurveNote: (top) =>
    `Hoeveel minder leerlingen ${missing(top)} er zijn, naar het aantal te verdelen plaatsen.`,
  seatCurveFigures: "De lijnen in cijfers",

  seatsBySchool: "Plaatsen per school",
  seatsBySchoolNote: (others) =>
    `Scholen waar plaatsen ongeveer evenveel helpen, kunnen bij een andere startcode van plek wisselen.${others > 0 ? ` De ${others === 1 ? "andere school krijgt" : `${formatCount(others)} andere scholen krijgen`} er in geen van beide verdelingen plaatsen bij.` : ""}`,
  seatSchool: "School",
  seatsNow: "Plaatsen nu",
  seatsFirstChoices: "1e voorkeuren",
  seatsRoom: "Ruimte",
};
