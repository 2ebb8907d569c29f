import { texts } from "../language.js";
import type { FieldName } from "./settings.js";

type FieldWords = Record<FieldName, readonly [label: string, hint?: string]>;

export const FIELDS: Readonly<FieldWords> = texts<FieldWords>(
  {
    objective: ["Aim", "After placing as many students as possible."],
    noWorseThan: [
      "Promise",
      "Those with priority, or all students, get at least the seat that a lottery gives them.",
    ],
    twinsRule: ["Twins at a school's last seat", "When one seat is left, and twins are next."],
    friendsWeight: [
      "Weight of friends",
      "How many ranks it is worth to keep two friends together.",
    ],
    balanceWeight: [
      "Weight of balance",
      "The ranks given up for each student by which a school's mix is off.",
    ],
    balanceTolerance: [
      "Balance tolerance",
      "Percentage points that a group's share at a school may be off.",
    ],
    prove: [
      "Proof",
      "How long a solver looks for a better allocation, or for proof that there is none.",
    ],
    completeList: ["Schools in a complete list", "Only a complete list earns an extra seat."],
    extraSeats: ["Extra seats, %", "What each school may add for students without a seat."],
    seed: ["Seed", "Any text. The same seed gives the same result."],
    waivePriorities: ["Allocate as if nobody had priority"],
    placeRest: ["Give students who get none of their choices a free seat elsewhere"],
    onlyRanked: ["A school with priorities admits only the students in them"],
    reserves: ["Reserved seats come on top of those that a group wins among the open seats"],
    shareNumber: ["Friends draw one lottery number"],
  },
  {
    objective: ["Doel", "Nadat zo veel mogelijk leerlingen zijn geplaatst."],
    noWorseThan: [
      "Toezegging",
      "Wie voorrang heeft, of elke leerling, krijgt minstens de plaats die een loting zou geven.",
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
);

type Menus = Partial<Record<FieldName, Readonly<Record<string, string>>>>;

/** The words for each value. The empty one is the default. */
export const MENUS: Readonly<Menus> = texts<Menus>(
  {
    objective: {
      "": "The best average choice",
      "top:1": "The most first choices",
      "top:3": "The most in their top three",
      squared: "Few far down their list",
      worst: "The best for the worst off",
    },
    noWorseThan: { "": "To those with priority", "da-stb": "To all students" },
    twinsRule: {
      "": "Go on together",
      "over-capacity": "Admit all, above capacity",
      "may-part": "May be parted",
    },
    prove: { "": "Try for some seconds", always: "Go on until proven", never: "Skip it" },
  },
  {
    objective: {
      "": "De beste gemiddelde voorkeur",
      "top:1": "De meeste eerste voorkeuren",
      "top:3": "De meesten in hun top 3",
      squared: "Weinig lage voorkeuren",
      worst: "Niemand erg laag op de lijst",
    },
    noWorseThan: { "": "Aan wie voorrang heeft", "da-stb": "Aan alle leerlingen" },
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
);
