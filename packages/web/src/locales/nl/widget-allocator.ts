import type * as english from "../en/widget-allocator.js";
import { TEXTS as SHARED } from "./widget.js";

const { number } = SHARED;

export const TEXTS: typeof english.TEXTS = {
  ...SHARED,
  title: "Een indeling laten evolueren",
  failed: "Dit is met deze gegevens en instellingen niet gelukt.",

  shows: (students, method) =>
    `Plaatst ${students} met ${method}, naast een loting met één lotnummer per leerling.`,
  city: "de leerlingen van een verzonnen stad zo groot als Amsterdam",
  paper: "100 verzonnen leerlingen, zoals bij Michgelsen (2016),",
  own: "de leerlingen van deze site",
  today: "het genetische algoritme van schoolmatch",
  of2016: "het genetische algoritme van 2016",

  start: "Start",
  stop: "Stop",
  idle: "Druk op Start om te kijken.",
  settings: "Instellingen",
  seed: "Startgetal",
  population: "Populatie",
  generations: "Generaties",
  crossover: "Kruising",
  mutation: "Mutatie",
  automatic: "automatisch",

  running: (generation, rankSum, unplaced) =>
    `Generatie ${number(generation)}: rangsom ${number(rankSum)}, ${number(unplaced)} zonder plek.`,
  ended: (proof, rankSum, students, seed) =>
    `${proof}: rangsom ${number(rankSum)}, voor ${number(students)} leerlingen. Startgetal ${seed}.`,
  optimal: "Bewezen optimaal",
  notOptimal: "Niet bewezen optimaal",

  generation: "Generatie",
  rankSum: "Rangsom",
  dot: "Eén indeling",
  best: "De beste tot nu toe",
  bound: "Bewezen ondergrens",
  lowering:
    "Lager is beter: in de rangsom telt een eerste keuze als 1, een tweede als 2, enzovoort.",
  placing: "Lager is beter: het algoritme plaatst eerst zoveel mogelijk leerlingen.",
  priority: "Niemand wordt gepasseerd door een leerling met minder voorrang.",
  outOfReach: "Daardoor haalt soms ook de beste indeling de ondergrens niet.",
  atOnce: "De eerste generatie haalde de ondergrens al, dus er viel niets te evolueren.",
  ignored:
    "Tweelingen en vrienden tellen hier niet mee; bij het algoritme van 2016 ook voorrang niet.",

  choice: "Keuze",
  genetic: "Algoritme",
  lottery: "Loting",
  conclusion: (sign, ours, lottery) =>
    `Met dezelfde plekken doet het algoritme het hier ${["beter dan", "even goed als", "slechter dan"][sign + 1]} de loting (${number(ours.unplaced)} zonder plek tegen ${number(lottery.unplaced)}, en gemiddeld keuze ${number(ours.meanRank ?? 0)} tegen ${number(lottery.meanRank ?? 0)}), ${sign < 0 ? "maar" : "en"} het kan een strategische lijst belonen.`,
};
