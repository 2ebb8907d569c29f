import type * as english from "../en/after.js";

export const AFTER: typeof english.AFTER = {
  update: {
    title: "Na de indeling",
    lead: "Heeft een leerling zich afgemeld of later aangemeld, of is het aantal plaatsen veranderd? Pas dat aan bij stap 1, of sleep de nieuwe export daarheen, en werk de indeling dan bij. Niemand raakt een plaats kwijt of gaat erop achteruit, tenzij u die leerling zelf een vaste school geeft.",
    unchanged: "De gegevens zijn nog dezelfde als bij het resultaat hierboven.",
    ready: "De gegevens zijn gewijzigd, dus u kunt het resultaat hierboven bijwerken.",
    noInput: "Voer eerst bij stap 1 de scholen en leerlingen van nu in.",
    fromFile: (name) =>
      `${name} is een indeling. Het bijwerken begint daarmee; uw gegevens blijven zoals ze zijn.`,
    fromSettings:
      "Zonder controlebewijs gelden de methode, instellingen en startcode van stap 2. Die moeten gelijk zijn aan die van de eerste indeling.",
    update: "Indeling bijwerken",
    undo: "Bijwerken ongedaan maken",
    working: "Bijwerken…",
    elsewhere: "Begin met een indeling die elders is gemaakt",
    allocation: "Kies de gepubliceerde indeling",
    receipt: "Kies het controlebewijs erbij",
    waitingLists: "Kies de wachtlijsten erbij",
    confirmUndo:
      "Terug naar de indeling van voor het bijwerken? Brieven en lijsten die u daarna hebt gemaakt, gelden dan niet meer.",
  },
  receipt: {
    title: "Een controlebewijs nagaan",
    lead: "De indeling wordt opnieuw gemaakt volgens het controlebewijs, met de scholen en leerlingen van stap 1, of met die in het zipbestand van het bewijs.",
    receipt: "Kies een controlebewijs",
    allocation: "Kies een indeling om te vergelijken",
    ofUpdate: "Bij een bijgewerkte indeling",
    start: "Kies de indeling van daarvoor",
    waitingLists: "Kies de wachtlijsten van daarvoor",
    working: "De indeling opnieuw maken…",
    matches: "Het controlebewijs klopt.",
    differs: "Het controlebewijs klopt niet.",
    inconclusive: "Er is geen oordeel mogelijk.",
    gives: ({ method, seed }) =>
      `${method} met startcode ${seed} geeft met de vastgelegde gegevens de vastgelegde indeling.`,
    sameAllocation: "De indeling die u hebt gekozen, is die indeling.",
    open: "Open dit resultaat",
  },
};
