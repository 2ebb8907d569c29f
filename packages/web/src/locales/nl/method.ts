import type * as english from "../en/method.js";

export const METHOD: typeof english.METHOD = {
  method: {
    title: "Methode en wensen",
    waiting: "Zodra uw gegevens zijn ingelezen, kiest u hier hoe de plaatsen worden verdeeld.",
    rules: (rules) =>
      `Uw gegevens bevatten toelatingsregels: ${rules}. Elke methode die u kunt kiezen, houdt zich eraan.`,
    method: "Methode",
    more: "Meer methoden",
    recommended: "Aanbevolen",
    honest: "De echte voorkeur opgeven is altijd het best",
    butForTwins: "Een strategische lijst kan alleen door tweelingen lonen",
    strategic: "Een strategische lijst kan lonen",
    chooseOther: "Kies een andere methode.",
    allocate: "Indelen",
    again: "Opnieuw indelen",
    confirm:
      "Dit vervangt de huidige indeling en het controlebewijs, en elke leerling kan een andere school krijgen. Is de huidige al gepubliceerd, werk die dan bij onder ‘Na de indeling’. Toch een nieuwe maken?",
    drawn: "wordt voor u getrokken",
    byLevel: "per niveau",
    rulesLabel: "Toelatingsregels",
  },
  methods: {
    genetic: [
      "Beste totaalresultaat",
      "Plaatst zo veel mogelijk leerlingen, zo hoog mogelijk op hun lijst. Respecteert voorrang, houdt tweelingen bij elkaar en kan rekening houden met vrienden en spreiding.",
    ],
    optimal: [
      "Exact optimum",
      "Hetzelfde doel, en de uitkomst meldt of het optimum bewezen is. Respecteert voorrang, maar houdt geen rekening met tweelingen, vrienden of spreiding.",
    ],
    "da-stb": [
      "Eén loting",
      "Elke leerling krijgt één lotnummer. Wie voorrang heeft gaat voor, daarna het laagste nummer.",
    ],
    amsterdam: [
      "De Amsterdamse procedure",
      "Eén loting, voorrang alleen bij de eerste voorkeur, en enkele extra plaatsen voor wie een volledige lijst inlevert.",
    ],
    rsd: ["Loting zonder voorrang", "Leerlingen kiezen op volgorde van lotnummer."],
    "da-mtb": [
      "Een loting per school",
      "Minder eerste voorkeuren, maar ook minder leerlingen laag op hun lijst. Er blijven leerlingen over die graag zouden ruilen.",
    ],
    boston: [
      "Eerste voorkeuren eerst",
      "Veel eerste voorkeuren, maar hoog inzetten is riskant: de tweede voorkeur kan dan al vol zijn.",
    ],
    ttc: [
      "Loting met ruilen",
      "Leerlingen mogen de plaats waarop ze voorrang hebben ruilen voor een die ze liever willen.",
    ],
    eadam: [
      "Loting, daarna ruilen",
      "Eén loting, gevolgd door ruilen waar alle betrokkenen beter van worden.",
    ],
    "genetic-2016": [
      "Het algoritme uit 2016",
      "Het oorspronkelijke genetische algoritme, ter vergelijking. Te zwak voor een hele stad.",
    ],
  },
  questions: {
    mayGame: "Kunnen gezinnen strategisch kiezen?",
    mayGameHint:
      "Kies ja als de methode bekend is voordat de lijsten binnenkomen, of elk jaar wordt gebruikt.",
    yes: "Ja",
    no: "Nee",
    advice: (title) => `Ons advies: ${title}.`,
    "honest-lists":
      "Geven de lijsten de echte voorkeuren weer, dan plaatst deze methode de meeste leerlingen, zo hoog mogelijk. Een strategische lijst kan er wel lonen.",
    "may-game": "Daarbij heeft geen enkel gezin voordeel van een strategische lijst.",
    "rules-forbid":
      "Geen loting past bij zowel uw antwoord als uw regels. Let op: bij deze methode kan een strategische lijst lonen.",
    "numbers-supplied": "Deze methode volgt de lotnummers in uw bestand.",
    "hard-to-game":
      "Voorrang en het lot beslissen. Alleen doordat tweelingen bij elkaar blijven, zou een strategische lijst kunnen lonen.",
    "keeps-priority": "Niemand wordt gepasseerd door een leerling met minder voorrang.",
    "twins-passed-over":
      "Alleen een tweeling kan in zeldzame gevallen worden gepasseerd om bij elkaar te blijven. De uitkomst meldt dat dan.",
    friends: "De wens om bij vrienden te blijven telt niet mee.",
  },
  fields: {
    objective: ["Doel", "Nadat zo veel mogelijk leerlingen zijn geplaatst."],
    noWorseThan: [
      "Toezegging",
      "Of elke leerling minstens de plaats krijgt die een loting zou geven.",
    ],
    twinsRule: [
      "Tweeling bij de laatste plaats",
      "Als er één plaats over is en een tweeling aan de beurt is.",
    ],
    friendsWeight: [
      "Gewicht van vrienden",
      "Hoeveel stappen omlaag op een lijst het waard is om twee vrienden bij elkaar te houden.",
    ],
    balanceWeight: [
      "Gewicht van spreiding",
      "Hoeveel stappen omlaag het waard is om een school één leerling evenwichtiger te maken.",
    ],
    balanceTolerance: [
      "Marge voor spreiding",
      "Procentpunten dat het aandeel van een groep op een school mag afwijken.",
    ],
    prove: [
      "Bewijs",
      "Hoe lang er wordt gezocht naar een betere indeling, of naar het bewijs dat die niet bestaat.",
    ],
    completeList: [
      "Scholen op een volledige lijst",
      "Alleen een volledige lijst geeft kans op een extra plaats.",
    ],
    extraSeats: [
      "Extra plaatsen, %",
      "Wat elke school mag toevoegen voor leerlingen zonder plaats.",
    ],
    seed: ["Startcode", "Een tekst naar keuze. Dezelfde startcode geeft dezelfde indeling."],
    waivePriorities: ["Deel in alsof niemand voorrang heeft"],
    placeRest: ["Geef leerlingen die geen van hun voorkeuren krijgen een vrije plaats elders"],
    onlyRanked: ["Een school met een voorrangslijst laat alleen leerlingen van die lijst toe"],
    reserves: ["Gereserveerde plaatsen komen boven op wat een groep al haalt bij de open plaatsen"],
    shareNumber: ["Vrienden krijgen samen één lotnummer"],
  },
  menus: {
    objective: {
      "": "De beste gemiddelde voorkeur",
      "top:1": "De meeste eerste voorkeuren",
      "top:3": "De meesten in hun top 3",
      squared: "Weinig lage voorkeuren",
      worst: "Niemand erg laag op de lijst",
    },
    noWorseThan: { "": "Geen", "da-stb": "Niet slechter dan bij één loting" },
    twinsRule: {
      "": "Gaan samen verder",
      "over-capacity": "Allemaal toelaten",
      "may-part": "Mogen worden gescheiden",
    },
    prove: {
      "": "Enkele seconden proberen",
      always: "Doorgaan tot het bewezen is",
      never: "Overslaan",
    },
  },
  compare: {
    title: "Twijfelt u over de methode?",
    lead: (draws) =>
      `Probeer ze allemaal op uw eigen lijsten, in ${draws} lotingen en met de instellingen hierboven, en bekijk het verschil.`,
    compare: "Vergelijk de methoden",
    stop: "Stop na deze loting",
    download: "Download de vergelijking",
    file: "vergelijking.html",
    stale: "De instellingen zijn gewijzigd sinds deze vergelijking. Vergelijk opnieuw.",
    draws: ({ draws, seed }) =>
      `Over ${draws} ${draws === 1 ? "loting" : "lotingen"}, met startcode ${seed}.`,
    figures: "De cijfers",
  },
};
