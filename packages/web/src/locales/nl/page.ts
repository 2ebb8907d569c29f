import { formatCount } from "@schoolmatch/engine/phrases/nl";
import type * as english from "../en/page.js";

export const PAGE: typeof english.PAGE = {
  remove: "Verwijderen",
  confirmReplace: "Dit vervangt het resultaat hierboven. Doorgaan?",
  stopAndKeep: "Stop en bewaar de beste tot nu toe",
  yes: "ja",
  no: "nee",
  previous: "Vorige",
  next: "Volgende",
  starting: "Starten…",
  page: {
    views: "Onderdelen",
    allocate: {
      link: "Indelen",
      tab: "schoolmatch: leerlingen indelen",
      title: "Deel leerlingen in op basis van hun voorkeurslijsten",
    },
    simulate: {
      link: "Simuleren",
      tab: "schoolmatch: simuleren",
      title: "Probeer methoden, plaatsen en lijstlengtes uit",
    },
    lead: "Alles gebeurt in deze browser. Uw bestanden worden nergens heen gestuurd.",
    language: "Taal",
    licence: "Open source, onder de MIT-licentie.",
    widgets: "Widgets voor uw eigen website",
  },
  notices: {
    problems: "Problemen",
    toSolve: (count) =>
      `Los eerst ${count === 1 ? "dit probleem" : `deze ${formatCount(count)} problemen`} op`,
    warning: "Let op:",
    notes: (count) => `${formatCount(count)} opmerkingen`,
  },
  progress: {
    generations: (done, cost, bound) => `Generatie ${done}: score ${cost}, ondergrens ${bound}`,
    unplaced: (best, bound) => `Doorrekenen: ${best} niet geplaatst, ondergrens ${bound}`,
    cost: (best, bound) => `Doorrekenen: score ${best}, ondergrens ${bound}`,
    draws: (done, total) => `Loting ${done} van ${total}`,
    runs: (done, total) => `Herhaling ${done} van ${total}`,
    rounds: (done, total) => `Ronde ${done} van ${total}`,
    letters: (done, total) => `Brief ${done} van ${total}`,
  },
  project: {
    label: "Project",
    save: "Project opslaan",
    open: "Project openen",
    startOver: "Alles leegmaken",
    keep: "Bewaar het in deze browser",
    erase: "Wis uit deze browser",
    unsaved: "Niet opgeslagen",
    saved: "Opgeslagen",
    kept: "Bewaard in deze browser, met namen",
    erased: "Gewist uit deze browser",
    opening: "Project openen…",
    saving: "Opslaan…",
    file: "project.schoolmatch.json",
    copy: "De kopie in deze browser",
    confirm:
      "Uw huidige werk is niet als bestand opgeslagen. Dit project ervoor in de plaats openen?",
    confirmStartOver:
      "Dit wist alle tabellen, resultaten, instellingen en simulaties van deze pagina, en de kopie in deze browser. Dat kunt u niet ongedaan maken. Bestanden die u hebt opgeslagen, blijven bestaan. Alles leegmaken?",
  },
  bench: {
    title: "Voor technici: WebAssembly tegenover TypeScript",
    lead: "Meet beide rekenkernen om beurten in deze browser, en controleert of ze hetzelfde resultaat geven.",
    run: "Start de meting",
    starting: "Opwarmen…",
    city: (students) => `Een verzonnen stad met ${students} leerlingen`,
    headers: ["Taak", "WASM", "TypeScript", "Versnelling", "Zelfde resultaat"],
    note: (rounds) =>
      `Medianen van ${rounds} rondes, ± de halve interkwartielafstand. De laatste twee regels zijn een klein deel van een berekening.`,
  },
};
