import type { Phrase } from "../words.js";

export const TITLE: Phrase = ["Evolving an allocation", "Een indeling laten evolueren"];
export const FAILED: Phrase = [
  "This did not work with these data and settings.",
  "Dit is met deze gegevens en instellingen niet gelukt.",
];

export const SHOWS: Phrase = [
  "Places {0} with {1}, beside a lottery with one number for each student.",
  "Plaatst {0} met {1}, naast een loting met één lotnummer per leerling.",
];
export const CITY: Phrase = [
  "the students of an invented city the size of Amsterdam",
  "de leerlingen van een verzonnen stad zo groot als Amsterdam",
];
export const PAPER: Phrase = [
  "100 invented students, as in Michgelsen (2016),",
  "100 verzonnen leerlingen, zoals bij Michgelsen (2016),",
];
export const OWN: Phrase = ["the students given by this site", "de leerlingen van deze site"];
export const TODAY: Phrase = [
  "schoolmatch's genetic algorithm",
  "het genetische algoritme van schoolmatch",
];
export const OF_2016: Phrase = [
  "the genetic algorithm of 2016",
  "het genetische algoritme van 2016",
];

export const IDLE: Phrase = ["Press Start to watch.", "Druk op Start om te kijken."];
export const SETTINGS: Phrase = ["Settings", "Instellingen"];
export const SEED: Phrase = ["Seed", "Startgetal"];
export const POPULATION: Phrase = ["Population", "Populatie"];
export const GENERATIONS: Phrase = ["Generations", "Generaties"];
export const CROSSOVER: Phrase = ["Crossover", "Kruising"];
export const MUTATION: Phrase = ["Mutation", "Mutatie"];
export const AUTOMATIC: Phrase = ["automatic", "automatisch"];

export const RUNNING: Phrase = [
  "Generation {0}: rank sum {1}, {2} without a place.",
  "Generatie {0}: rangsom {1}, {2} zonder plek.",
];
export const ENDED: Phrase = [
  "{0}: rank sum {1}, for {2} students. Seed {3}.",
  "{0}: rangsom {1}, voor {2} leerlingen. Startgetal {3}.",
];
export const OPTIMAL: Phrase = ["Proven optimal", "Bewezen optimaal"];
export const NOT_OPTIMAL: Phrase = ["Not proven optimal", "Niet bewezen optimaal"];

export const GENERATION: Phrase = ["Generation", "Generatie"];
export const RANK_SUM: Phrase = ["Rank sum", "Rangsom"];
export const DOT: Phrase = ["One allocation", "Eén indeling"];
export const BEST: Phrase = ["The best so far", "De beste tot nu toe"];
export const BOUND: Phrase = ["Proven lower bound", "Bewezen ondergrens"];
export const LOWERING: Phrase = [
  "Lower is better: in the rank sum a first choice counts as 1, a second as 2, and so on.",
  "Lager is beter: in de rangsom telt een eerste keuze als 1, een tweede als 2, enzovoort.",
];
export const PLACING: Phrase = [
  "Lower is better: the algorithm first places as many students as it can.",
  "Lager is beter: het algoritme plaatst eerst zoveel mogelijk leerlingen.",
];
export const FLOORS: Phrase = [
  "Students with priority keep the seat that the lottery gives them, or a better one; the bound assumes so too.",
  "Leerlingen met voorrang houden de plek uit de loting, of een betere; ook de ondergrens gaat daarvan uit.",
];
export const IGNORED: Phrase = [
  "Twins and friends are left out here; the algorithm of 2016 leaves out priority too.",
  "Tweelingen en vrienden tellen hier niet mee; bij het algoritme van 2016 ook voorrang niet.",
];

export const CHOICE: Phrase = ["Choice", "Keuze"];
export const GENETIC: Phrase = ["Algorithm", "Algoritme"];
export const LOTTERY: Phrase = ["Lottery", "Loting"];

export const CONCLUSION: Phrase = [
  "With the same seats the algorithm does {0} the lottery here ({1} without a place against {2}, and choice {3} on average against {4}), {5} it can reward a strategic list.",
  "Met dezelfde plekken doet het algoritme het hier {0} de loting ({1} zonder plek tegen {2}, en gemiddeld keuze {3} tegen {4}), {5} het kan een strategische lijst belonen.",
];
/** By the sign of the difference, plus one. */
export const VERDICTS: readonly Phrase[] = [
  ["better than", "beter dan"],
  ["as well as", "even goed als"],
  ["worse than", "slechter dan"],
];
export const BUT: Phrase = ["but", "maar"];
export const AND: Phrase = ["and", "en"];
