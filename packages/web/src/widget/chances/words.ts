import type { Phrase } from "../words.js";

export const TITLE: Phrase = ["What are your chances?", "Wat zijn je kansen?"];
export const FAILED: Phrase = [
  "The chances cannot be shown at the moment.",
  "De kansen kunnen nu niet worden getoond.",
];
export const BAD_LIST: Phrase = [
  "Part of what this site filled in could not be used.",
  "Een deel van wat deze site heeft ingevuld is niet bruikbaar.",
];

export const LEVEL: Phrase = ["Level", "Advies"];
export const PICK: Phrase = ["Choose…", "Kies…"];
export const PRIORITY: Phrase = ["Priority at", "Voorrang bij"];
export const NO_PRIORITY: Phrase = ["No school", "Geen school"];
export const ADD: Phrase = ["Add a school", "Voeg een school toe"];
export const SEARCH: Phrase = ["Search by name", "Zoek op naam"];
export const NO_MATCH: Phrase = [
  "No other school for {0} matches.",
  "Geen andere school voor {0} gevonden.",
];
export const PICK_LEVEL: Phrase = ["Choose your level first.", "Kies eerst je advies."];
export const EMPTY: Phrase = [
  "Add schools for {0}, your favourite first.",
  "Voeg scholen voor {0} toe, je favoriet eerst.",
];

export const FIRST: Phrase = ["First choice", "Eerste keuze"];
export const TOP_3: Phrase = ["Top 3", "Top 3"];
export const SPOKEN: Phrase = [
  "Chance of your first choice: {0}. Of your top 3: {1}. Of no place: {2}.",
  "Kans op je eerste keuze: {0}. Op je top 3: {1}. Op geen plek: {2}.",
];
export const SHARPENING: Phrase = ["Still calculating…", "Rekent nog…"];
export const MARGIN: Phrase = [
  "Margin: up to {0} percentage points.",
  "Marge: tot {0} procentpunt.",
];

export const COUNT: Phrase = ["{0} of {1} schools.", "{0} van de {1} scholen."];
export const COMPLETE: Phrase = ["Your list is complete.", "Je lijst is volledig."];
export const COUNT_ONCE: Phrase = [
  "Choices {0} count once: they are one school.",
  "Keuzes {0} tellen één keer: het is één school.",
];
export const TO_EARN: Phrase = [
  "With {0} schools you get the placement guarantee: extra seats if the lottery leaves you out.",
  "Met {0} scholen krijg je de plaatsingsgarantie: extra plekken als je overal wordt uitgeloot.",
];
export const IF_COMPLETED: Phrase = [
  "Add {0} more at the end, and the chance of no place falls from {1} to {2}.",
  "Zet er nog {0} onderaan bij, dan daalt de kans op geen plek van {1} naar {2}.",
];
export const FIRST_MAY_RISE: Phrase = [
  "That of your first choice can rise, to {0} at most.",
  "Die op je eerste keuze kan stijgen, tot hoogstens {0}.",
];
export const OR_LESS: Phrase = ["{0} or less", "{0} of minder"];
export const TOO_FEW: Phrase = [
  "There are too few schools for {0} to complete a list.",
  "Er zijn te weinig scholen voor {0} om een lijst volledig te maken.",
];
export const EARNED: Phrase = [
  "So you have the placement guarantee: extra seats if the lottery leaves you out.",
  "Je hebt dus de plaatsingsgarantie: extra plekken als je overal wordt uitgeloot.",
];
export const WITHOUT: Phrase = [
  "Without it, the chance of no place would be {0}.",
  "Zonder garantie was de kans op geen plek {0}.",
];
export const BY_HAND: Phrase = [
  "Amsterdam places those who are still left by hand, at a school on their list.",
  "Wie dan nog over is, plaatst Amsterdam handmatig op een school van de lijst.",
];

export const ROWS: Phrase = [
  "Your chance of ending up at each school, with this list. Open a row to move it.",
  "Je kans om met deze lijst op elke school te komen. Open een regel om hem te verplaatsen.",
];
export const AS_FIRST: Phrase = ["{0} as first choice", "{0} als eerste keuze"];
export const WITH_PRIORITY: Phrase = ["with priority", "met voorrang"];
export const OTHER_LEVEL: Phrase = ["Not for {0}: does not count", "Niet voor {0}: telt niet mee"];
export const SWITCH: Phrase = [
  "Switch to their departments for {0}",
  "Wissel naar hun afdelingen voor {0}",
];
export const UP: Phrase = ["Move {0} up", "Zet {0} hoger"];
export const DOWN: Phrase = ["Move {0} down", "Zet {0} lager"];
export const TOP: Phrase = ["Move {0} to the top", "Zet {0} bovenaan"];
export const TO_TOP: Phrase = ["To the top", "Bovenaan"];
export const REMOVE: Phrase = ["Remove {0}", "Verwijder {0}"];
export const NOW_AT: Phrase = ["{0} is number {1}.", "{0} staat op {1}."];
export const REMOVED: Phrase = ["{0} is removed.", "{0} is verwijderd."];

export const TRUE_ORDER: Phrase = ["Your true order is best.", "Je echte volgorde is de beste."];
export const WHY_TRUE: Phrase = [
  "No other order of these schools gets you one that you like better.",
  "Geen andere volgorde van deze scholen levert je een school op die je liever wilt.",
];
export const BUT_PRIORITY: Phrase = [
  "Only priority can change that: it counts at your first choice alone.",
  "Alleen voorrang kan dat veranderen: die telt alleen bij je eerste keuze.",
];
export const PRIORITY_FIRST: Phrase = [
  "Your priority counts only at your first choice.",
  "Je voorrang telt alleen bij je eerste keuze.",
];
export const PRIORITY_USED: Phrase = [
  "You lose it if you move {0} down. For the other schools, your true order is best.",
  "Je verliest die als je {0} lager zet. Voor de andere scholen is je echte volgorde de beste.",
];
export const PRIORITY_UNUSED: Phrase = [
  "{0} now has {1}. At the top it would have {2}, at the cost of your chance at the schools above it. Apart from that, your true order is best.",
  "{0} heeft nu {1}. Bovenaan is dat {2}, ten koste van je kans op de scholen erboven. Verder is je echte volgorde de beste.",
];

export const SHARE: Phrase = ["Share a link", "Deel een link"];
export const LINK: Phrase = [
  "It holds your level, list and priority.",
  "Je advies, lijst en voorrang staan erin.",
];
export const COPIED: Phrase = ["The link is copied.", "De link is gekopieerd."];
export const COPY: Phrase = ["Copy the link.", "Kopieer de link."];
export const ERASE: Phrase = ["Erase list", "Wis lijst"];
export const ERASED: Phrase = [
  "Your list is erased from this browser.",
  "Je lijst is uit deze browser gewist.",
];
export const UNDO: Phrase = ["Undo", "Ongedaan maken"];
export const FROM_LINK: Phrase = ["This list comes from a link.", "Deze lijst komt uit een link."];
export const REPLACES: Phrase = [
  "If you change it, it replaces your own.",
  "Als je hem wijzigt, vervangt hij je eigen lijst.",
];
export const BAD_LINK: Phrase = [
  "The list in this link cannot be read.",
  "De lijst in deze link is niet te lezen.",
];
export const LEFT_OUT: Phrase = [
  "Schools that are unknown here were left out: {0}.",
  "Scholen die hier onbekend zijn, zijn weggelaten: {0}.",
];
export const NOT_KEPT: Phrase = [
  "This browser does not keep your list. A link does.",
  "Deze browser bewaart je lijst niet. Een link wel.",
];

export const ESTIMATE: Phrase = [
  "These are estimates from a model, not promises. Your list stays on this device.",
  "Dit zijn schattingen uit een model, geen beloftes. Je lijst blijft op dit apparaat.",
];
export const INVENTED: Phrase = [
  "The schools in this example are invented.",
  "De scholen in dit voorbeeld zijn verzonnen.",
];
export const HOW: Phrase = ["How this is worked out", "Hoe dit is berekend"];
export const DRAWS: Phrase = [
  "Amsterdam's lottery was drawn {0} times, with other children whose lists follow the known demand. The margin covers the luck of those draws, not the errors of the model.",
  "De Amsterdamse loting is {0} keer nagedaan, met andere kinderen van wie de lijsten de bekende vraag volgen. De marge dekt het toeval van die lotingen, niet de fouten van het model.",
];
export const LOWER_DOWN: Phrase = [
  "A school has less chance lower on your list only because you may get a higher one first. Your lottery number is the same everywhere.",
  "Een school heeft lager op je lijst alleen minder kans doordat je eerst een hogere kunt krijgen. Je lotnummer is overal hetzelfde.",
];
export const WHICH_SCHOOLS: Phrase = [
  "Which schools you list does matter. Extra seats go only to children who get nothing in the lottery, so a school that always has room also ends your chance of an extra seat higher up. List only schools that you would accept.",
  "Welke scholen je opgeeft maakt wel uit. Extra plekken gaan alleen naar kinderen die bij de loting niets krijgen. Met een school die altijd plek heeft vervalt dus ook je kans op een extra plek hoger op je lijst. Geef alleen scholen op waar je heen wilt.",
];
