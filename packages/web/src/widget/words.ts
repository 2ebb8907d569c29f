/** English, then Dutch. `{0}` and `{1}` stand for values. */
export const WORDS = {
  allocatorTitle: ["Evolving an allocation", "Een plaatsing laten evolueren"],
  idle: [
    "Start to watch a population of allocations approach the optimum.",
    "Start om een populatie plaatsingen het optimum te zien naderen.",
  ],
  loading: ["Loading…", "Laden…"],
  start: ["Start", "Start"],
  stop: ["Stop", "Stop"],
  settings: ["Settings", "Instellingen"],
  seed: ["Seed", "Startgetal"],
  population: ["Population", "Populatie"],
  generations: ["Generations", "Generaties"],
  crossover: ["Crossover", "Kruising"],
  mutation: ["Mutation", "Mutatie"],
  automatic: ["automatic", "automatisch"],
  generation: ["Generation", "Generatie"],
  cost: ["Cost", "Kosten"],
  individuals: ["Population", "Populatie"],
  best: ["Best", "Beste"],
  bound: ["Proven lower bound", "Bewezen ondergrens"],
  running: [
    "Generation {0}: cost {1}, {2} without a place.",
    "Generatie {0}: kosten {1}, {2} zonder plek.",
  ],
  optimal: [
    "Proven optimal: cost {0}, for {1} students. Seed {2}.",
    "Bewezen optimaal: kosten {0}, voor {1} leerlingen. Startgetal {2}.",
  ],
  notOptimal: [
    "Ended at cost {0}, for {1} students; not proven optimal. Seed {2}.",
    "Geëindigd op kosten {0}, voor {1} leerlingen; niet bewezen optimaal. Startgetal {2}.",
  ],
  choice: ["Choice", "Keuze"],
  genetic: ["Genetic", "Genetisch"],
  lottery: ["Lottery", "Loting"],
  noPlace: ["No place", "Geen plek"],
  strategy: [
    "Unlike the lottery, the genetic algorithm can reward a list that is not honest.",
    "Anders dan de loting kan het genetische algoritme een oneerlijke lijst belonen.",
  ],
  ignored: [
    "Twins and friends are left out here; the 2016 method leaves out priorities too.",
    "Tweelingen en vrienden tellen hier niet mee; bij de methode van 2016 ook voorrang niet.",
  ],
  floors: [
    "The bound is for allocations in which students with priority keep the seat that the lottery gives them, or a better one.",
    "De ondergrens geldt voor plaatsingen waarin leerlingen met voorrang de plek uit de loting houden, of een betere.",
  ],
  failed: ["This did not work.", "Dit is niet gelukt."],

  chancesTitle: ["What are your chances?", "Wat zijn je kansen?"],
  level: ["Level", "Advies"],
  school: ["School", "School"],
  pick: ["Choose…", "Kies…"],
  add: ["Add", "Toevoegen"],
  empty: [
    "Choose your level, and add schools in your order of preference.",
    "Kies je advies en voeg scholen toe in volgorde van je voorkeur.",
  ],
  up: ["Move {0} up", "Zet {0} hoger"],
  down: ["Move {0} down", "Zet {0} lager"],
  remove: ["Remove {0}", "Verwijder {0}"],
  none: ["No place at these schools", "Geen plek op deze scholen"],
  range: ["{0} to {1}", "{0} tot {1}"],
  working: ["Calculating…", "Berekenen…"],
  done: [
    "Chance of your first choice: {0}. Of no place: {1}.",
    "Kans op je eerste keuze: {0}. Op geen plek: {1}.",
  ],
  complete: [
    "A complete list for this level has {0} different schools.",
    "Een volledige lijst voor dit advies telt {0} verschillende scholen.",
  ],
  estimate: [
    "These are estimates from a model, not promises. The real lottery can turn out otherwise. Your list stays on this device.",
    "Dit zijn schattingen uit een model, geen beloftes. De echte loting kan anders uitvallen. Je lijst blijft op dit apparaat.",
  ],
  invented: [
    "The schools in this example are invented.",
    "De scholen in dit voorbeeld zijn verzonnen.",
  ],
} as const;

export type Word = keyof typeof WORDS;
