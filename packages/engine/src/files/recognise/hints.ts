// What headers and cells tend to say, in several languages. A hint only chooses among what the content allows.
import { isAscii } from "../../base/text.js";
import type { Cell } from "../sheets/sheet.js";

/** Lower-case words without accents, with one space between them and around numbers. */
export function wordsOf(cell: Cell): string {
  const text = String(cell);
  if (isAscii(text))
    return (
      text
        .replace(/([a-z])([A-Z])/g, "$1 $2")
        .toLowerCase()
        .match(/[a-z]+|\d+/g) ?? []
    ).join(" ");
  return text
    .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .replace(/œ/g, "oe")
    .replace(/\d+/g, " $& ")
    .replace(/[^\p{L}\p{N}]+/gu, " ")
    .trim();
}

/** `parts` may stand inside a word, as in compounds; `words` only on their own. */
function hint(parts: string, words: string = "(?!)"): RegExp {
  return new RegExp(`${parts}|\\b(?:${words})\\b`);
}

export const CHOICE_WORD =
  "choices?|keuzes?|keus|voorkeur(?:en)?|pref(?:erences?|erencias?|erenza)?|options?|optie|opcion|opcao|wish|wens|wunsch|wahl|choix|voeux?|souhait|eleccion|scelta|escolha|wybor|tercih|val|pick|rank|prio(?:rity|riteit|ritat|rite|ridad)?";

const PERSON =
  "student|pupil|leerling|schuler|eleve|etudiant|alumn|estudiant|child|kind|enfant|participant|deelnemer|teilnehmer|camper|applicant|candida";
const NUMBER = "id|nr|no|n|num|number|nummer|numero|code|codigo|identifiant|identificador";

export const HINTS = {
  choice: hint("choice|keuze|voorkeur|prefer|wunsch|wahl\\b|favou?ri|liebling", CHOICE_WORD),
  fallback: hint(
    `(?:last|other|extra|next|further|laatste|andere|letzte|weitere|dernier|autre|ultima|otra) (?:${CHOICE_WORD})|reserv|back ?up|fallback|alternati|ersatz|ausweich|secours|suplente`,
  ),
  /** A school that is named for another reason than that the student wants it. */
  otherSchool: hint(
    "fixed|guarant|garant|garandeer|refus|reject|weiger|afgewezen|previous|current|former|sibling|brother|sister|assigned|placed|allocat|avoid|veto|exclu|dislike|nearest|closest|attend|teacher|recommend|vorig|huidig|basisschool|herkomst|broer|geplaatst|toegewezen|advies|bisherig|aktuell|derzeitig|vorher|letzte[ns]? jahr|vorjahr|geschwister|zugeteilt|grundschule|\\bnicht|\\banti|unwanted|ongewenst|actuel|preceden|origine?\\b|frere|soeur|fratrie|affect|anterior|actual|herman[oa]|procedencia|asignad|attuale|provenienza|last (?:year|term|time)|annee derniere|ano pasado|\\b(?:19|20)\\d\\d\\b",
    "not|never|don t|least|worst|old|home|now|vaste?|niet|nooit|zus(?:je)?|nicht|keinen fall|pas|jamais|no quier\\w+|nunca|result",
  ),
  reason: hint(
    "reason|motiv|comment|remark|reden|toelicht|opmerking|begrund|grund\\b|raison|razon",
    "why|waarom|warum|pourquoi|por que",
  ),
  priority: hint("priorit|prioridad|voorrang|vorrang|sibling|broer|geschwister|fratrie|herman[oa]"),
  /** Grounds for priority, in words that a list never has. */
  privilege: hint(
    "brother|sister|looked after|hardship|hardheid|(?:staff|employee)(?: s)? child|child of (?:a )?(?:staff|employee)|kind van (?:een )?(?:medewerker|personeel)|personeelskind",
    "zus(?:je|sen)?|prio",
  ),
  lottery: hint("lotter|loting|lotnum|losnum|tie ?break|random", "lot|draw"),
  distance: hint("distance|afstand|entfernung|distancia", "km|miles|meters?|metres"),
  seat: hint("school|plaats|plek|project|workshop", "place\\w*|seats?|at|by|to|bij|door|op"),
  /** A school that is named as a fact about the student, or as the outcome of an earlier run. */
  pastSchool: hint(
    "previous|current|former|primary|attend|visit|open da[gy]|nearest|closest|assigned|allocated|vorig|huidig|basisschool|herkomst|bezocht|geplaatst|toegewezen|bisherig|aktuell|derzeitig|grundschule|last (?:year|term|time)",
    "result",
  ),
  twins: hint("\\btwin(?!n)|triplet|drieling|tweeling|meerling|zwilling|jumea|jumel|gemel|melliz"),
  friends: hint(
    "friend|vriend|freund|buddy|maatje|samen met|together with|zusammen mit|copain|copine",
    "amie?s?|amig[oa]s?",
  ),
  rank: hint(
    "rank|rang|volgorde|reihenfolge|posi[tc]i|priorit|prioridad",
    "order|ordre|orden|prio",
  ),
  score: hint(
    "score|rating|punt(?:en|os|uacion)|punkte|bewertung|waardering|waardeer|beoordel|beoordeel|gewicht|weight|how much|hoe graag|hoe leuk",
    "points?|rate|cijfers?|stars?|sterren|marks?|out of \\d+",
  ),

  studentNumber: new RegExp(
    `(?:${PERSON})\\w*? ?(?:s )?(?:${NUMBER})\\b(?<!\\wn)|\\b(?:${NUMBER}) (?:d |de |del |de l |of )?(?!children|students|pupils|participants)(?:${PERSON})|matrik|matricul|matricola|stamnummer|\\broll (?:no|number)|\\b(?:ine|nia|dni)\\b`,
  ),
  serial: new RegExp(`^(?:${NUMBER}|lfd nr|volgnummer|row|index|)$`),
  firstName: hint(
    "first ?name|given name|forename|voornaam|roepnaam|vorname|prenom|fornamn",
    "nombres?|nome|imie|adi?",
  ),
  infix: hint("tussenvoegsel|voorvoegsel"),
  lastName: hint(
    "last ?name|surname|family name|achternaam|nachname|familienname|apellido|cognome|efternamn|nazwisko|soyad",
  ),
  name: hint(`name|naam|${PERSON}`, "nom|nombre|nome|namn"),
  person: hint(PERSON),
  /** Somebody other than the student, whom several students may share. */
  otherPerson: hint(
    "parent|guardian|mother|father|teacher|ouder|verzorger|mentor|docent|eltern|erziehung|lehr(?:er|kraft)|responsable|professeur|tutor|padre|madre|school|schule|ecole|escuela",
  ),
  birth: hint("birth|geboorte|geboren|geburt|naissance|nacimiento", "dob|born"),
  time: hint(
    "timestamp|tijdstempel|tijdstip|zeitstempel|horodat|marca temporal|(?:start|begin|eind)(?:tijd|zeit)|fertigstellung|abschlusszeit",
    "time|date|tijd|datum|zeit\\w*|heure|hora|fecha",
  ),

  capacity: hint(
    "capaci|kapazit|plaats|plek|platz|plaza|teilnehmer|deelnemers|maxim|limit|quota|vacan|effectif|availab|beschikbaar|verfugbar|disponib",
    "max|seats?|places?|spots?|slots?|spaces|size|cupos?|aforo|posti|vagas|beds",
  ),
  most: hint("maxim|capaci|kapazit|hochst", "max|upper"),
  /** A number in the schools table that is not its seats. */
  otherNumber: hint(
    "room|lokaal|raum|salle|postc|year|jaar|jahr|klas|phone|telef|credit",
    "aula|zip|plz|id|nr|no|code",
  ),
  /** The same, even if it speaks of seats or a maximum. */
  notSeats: hint(
    "minim|mindest|enrol|taken|bezet|belegt|aanmeld|anmeld|applica|inscri|vorig|vorjahr|previous|last year|price|prijs|preis|prix|precio|cost|kosten|grade|stufe|leeftijd",
    "min|lower|age|alter",
  ),
} as const;

const LONGEST_NO = 40;
const NO_CHOICE =
  /^(?:0|x|no|nee|nein|non|n a|nil|(?:no|none|geen|keine?r?|aucune?|pas de|sans|sin|ningun[oa]?|nessuna?)(?: (?:other|more|further|andere|verdere|weitere[rn]?|autre|otra))?(?: (?:choice|preference|option|keuze|keus|voorkeur|wunsch|wahl|praferenz|angabe|auswahl|choix|voeu|preferencia|opcion|eleccion|preferenza))?|not (?:ranked|applicable|interested|this one|wanted)|no interest|(?:i )?(?:do not|don t) want(?: this)?|(?:liever |wil ik |ik wil )?niet|geen interesse|kein interesse|nicht(?: gewunscht| gewahlt)?|pas interessee?(?: e)?|non classee?|no me interesa|no quiero)$/;

/** "0", "x", "no preference" and the like. */
export function meansNoChoice(text: string): boolean {
  // Most cells are ruled out at a glance.
  return text.length <= LONGEST_NO && !/[1-9@]/.test(text) && NO_CHOICE.test(wordsOf(text));
}

const BEST = "best|favou?ri|most|top|first|liefst|meest|eerste|liebsten|prefere|meilleur|mejor";
const WORST = "worst|least|last|minst|laatste|slechtst|wenigsten|schlecht|moins|pire|menos|peor";
const LEGEND = new RegExp(
  `\\b(\\d+) (?:is |being |ist |est |es )?(?:(?:the|your|my|het|de|am|le|la|el) )?(?:(${WORST})|${BEST})`,
);

/** Which number is best, where a header explains them as "6 = favourite" or "1 = least liked". */
export function bestByLegend(header: string): "highest" | "lowest" | undefined {
  const [, number, worst] = LEGEND.exec(wordsOf(header.replace(/\[[^[\]]*\]$/, ""))) ?? [];
  if (number === undefined || !/[=(]|\b(?:is|being|ist|est|es)\b/.test(header)) return undefined;
  return Number(number) > 1 === Boolean(worst) ? "lowest" : "highest";
}

export function isEmail(text: string): boolean {
  return /^[^\s@]+@[^\s@]+\.[^\s@]+$/.test(text);
}

export function isTime(text: string): boolean {
  return /^\d{1,4}[-/.] ?\d{1,2}[-/.] ?\d{1,4}(?!\d)|\b\d{1,2}:\d\d\b/.test(text);
}

export function isNumber(text: string): boolean {
  return /^[+-]?\d+(?:[.,]\d+)?(?:e[+-]\d+)?$/i.test(text);
}
