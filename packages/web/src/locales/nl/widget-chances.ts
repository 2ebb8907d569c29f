import type * as english from "../en/widget-chances.js";
import { TEXTS as SHARED } from "./widget.js";

const { number } = SHARED;

export const TEXTS: typeof english.TEXTS = {
  ...SHARED,
  title: "Wat zijn je kansen?",
  failed: "De kansen kunnen nu niet worden getoond.",
  badList: "Een deel van wat deze site heeft ingevuld is niet bruikbaar.",

  level: "Advies",
  pick: "Kies…",
  priority: "Voorrang bij",
  noPriority: "Geen school",
  add: "Voeg een school toe",
  search: "Zoek op naam",
  noMatch: (level) => `Geen andere school voor ${level} gevonden.`,
  pickLevel: "Kies eerst je advies.",
  empty: (level) => `Voeg scholen voor ${level} toe, je favoriet eerst.`,

  first: "Eerste keuze",
  top3: "Top 3",
  spoken: (first, top3, none) =>
    `Kans op je eerste keuze: ${first}. Op je top 3: ${top3}. Op geen plek: ${none}.`,
  sharpening: "Rekent nog…",
  margin: (points) => `Marge: tot ${number(points)} procentpunt.`,

  count: (listed, needed) => `${number(listed)} van de ${number(needed)} scholen.`,
  complete: "Je lijst is volledig.",
  countOnce: (ranks) => `Keuzes ${ranks} tellen één keer: het is één school.`,
  toEarn: (needed) =>
    `Met ${number(needed)} scholen krijg je de plaatsingsgarantie: extra plekken als je overal wordt uitgeloot.`,
  ifCompleted: (lacking, now, then) =>
    `Zet er nog ${number(lacking)} onderaan bij, dan daalt de kans op geen plek van ${now} naar ${then}.`,
  firstMayRise: (chance) => `Die op je eerste keuze kan stijgen, tot hoogstens ${chance}.`,
  orLess: (chance) => `${chance} of minder`,
  tooFew: (level) => `Er zijn te weinig scholen voor ${level} om een lijst volledig te maken.`,
  earned: "Je hebt dus de plaatsingsgarantie: extra plekken als je overal wordt uitgeloot.",
  without: (chance) => `Zonder garantie was de kans op geen plek ${chance}.`,
  byHand: "Wie dan nog over is, plaatst Amsterdam handmatig op een school van de lijst.",

  rows: "Je kans om met deze lijst op elke school te komen. Open een regel om hem te verplaatsen.",
  asFirst: (chance) => `${chance} als eerste keuze`,
  withPriority: "met voorrang",
  otherLevel: (level) => `Niet voor ${level}: telt niet mee`,
  switch: (level) => `Wissel naar hun afdelingen voor ${level}`,
  up: (school) => `Zet ${school} hoger`,
  down: (school) => `Zet ${school} lager`,
  top: (school) => `Zet ${school} bovenaan`,
  toTop: "Bovenaan",
  remove: (school) => `Verwijder ${school}`,
  nowAt: (school, rank) => `${school} staat op ${number(rank)}.`,
  removed: (school) => `${school} is verwijderd.`,

  trueOrder: "Je echte volgorde is de beste.",
  whyTrue: "Geen andere volgorde van deze scholen levert je een school op die je liever wilt.",
  butPriority: "Alleen voorrang kan dat veranderen: die telt alleen bij je eerste keuze.",
  priorityFirst: "Je voorrang telt alleen bij je eerste keuze.",
  priorityUsed: (school) =>
    `Je verliest die als je ${school} lager zet. Voor de andere scholen is je echte volgorde de beste.`,
  priorityUnused: (school, now, atTop) =>
    `${school} heeft nu ${now}. Bovenaan is dat ${atTop}, ten koste van je kans op de scholen erboven. Verder is je echte volgorde de beste.`,

  share: "Deel een link",
  link: "Je advies, lijst en voorrang staan erin.",
  copied: "De link is gekopieerd.",
  copy: "Kopieer de link.",
  erase: "Wis lijst",
  erased: "Je lijst is uit deze browser gewist.",
  undo: "Ongedaan maken",
  fromLink: "Deze lijst komt uit een link.",
  replaces: "Als je hem wijzigt, vervangt hij je eigen lijst.",
  badLink: "De lijst in deze link is niet te lezen.",
  leftOut: (count) => `Scholen die hier onbekend zijn, zijn weggelaten: ${number(count)}.`,
  notKept: "Deze browser bewaart je lijst niet. Een link wel.",

  estimate: "Dit zijn schattingen uit een model, geen beloftes. Je lijst blijft op dit apparaat.",
  invented: "De scholen in dit voorbeeld zijn verzonnen.",
  how: "Hoe dit is berekend",
  draws: (count) =>
    `De Amsterdamse loting is ${number(count)} keer nagedaan, met andere kinderen van wie de lijsten de bekende vraag volgen. De marge dekt het toeval van die lotingen, niet de fouten van het model.`,
  lowerDown:
    "Een school heeft lager op je lijst alleen minder kans doordat je eerst een hogere kunt krijgen. Je lotnummer is overal hetzelfde.",
  whichSchools:
    "Welke scholen je opgeeft maakt wel uit. Extra plekken gaan alleen naar kinderen die bij de loting niets krijgen. Met een school die altijd plek heeft vervalt dus ook je kans op een extra plek hoger op je lijst. Geef alleen scholen op waar je heen wilt.",
};
