import type { Cell } from "../sheets/sheet.js";
import {
  DEMAND_COLUMNS,
  foldHeader,
  LEVEL,
  REQUIRED_DEMAND_COLUMNS,
  SCHOOL,
  SCHOOL_COLUMNS,
  type Spellings,
} from "./spellings.js";

export { columnLetters, foldHeader } from "./spellings.js";

export type TableName = "schools" | "students" | "priorities" | "allocation" | "demand" | "levels";

const STUDENT: Spellings = [
  "student",
  "studentid studentnumber studentno studentnr studentnummer pupilid pupilnumber leerlingnummer leerlingnr leerlingid leerlingcode llnr",
  "students leerling leerlingen pupil",
  "id",
];
const PRIORITY: Spellings = [
  "priority",
  "voorrang prioriteit priorityclass priorityschool voorrangsschool",
];
const RANK: Spellings = [
  "rank",
  "rang rangorde ranking position positie volgorde",
  "choice keuze preference voorkeur",
];

export const COLUMNS = {
  schools: SCHOOL_COLUMNS,
  ...DEMAND_COLUMNS,
  students: {
    student: STUDENT,
    level: LEVEL,
    priority: PRIORITY,
    lottery: ["lottery", "lotterynumber lotnummer lotnr lotingsnummer lot loting"],
    twins: [
      "twins",
      "twin tweeling tweelingen meerling",
      "zwilling zwillinge jumeau jumeaux jumelle gemelo gemelos mellizo mellizos",
    ],
    friends: [
      "friends",
      "friend vrienden vriend",
      "freund freundin freunde ami amie amis amigo amiga amigos vriendin vriendje",
    ],
    group: ["group", "groep"],
    completeListLength: ["completelistlength", "lengtevolledigelijst"],
    keep: [
      "keep",
      "keepseat keepplace keepschool plaatsbehouden plekbehouden schoolbehouden plaatshouden",
      "behouden",
    ],
    // Together these two make a long list.
    school: SCHOOL,
    rank: RANK,
  },
  priorities: { school: SCHOOL, student: STUDENT, priority: PRIORITY },
  allocation: {
    student: STUDENT,
    school: SCHOOL,
    rank: RANK.slice(0, 2),
    lottery: ["lottery"],
    lateRound: ["lateround"],
  },
} as const satisfies Record<TableName, Record<string, Spellings>>;

export function allSpellings(): Set<string> {
  const tiers = Object.values(COLUMNS).flatMap(Object.values).flat();
  return new Set(tiers.join(" ").split(" "));
}

export const REQUIRED_COLUMNS: Readonly<Record<TableName, readonly string[]>> = {
  schools: ["school", "capacity"],
  students: ["student"],
  priorities: ["school", "student", "priority"],
  allocation: ["student", "school"],
  ...REQUIRED_DEMAND_COLUMNS,
};

export const SHEET_NAMES: Readonly<Record<TableName, RegExp>> = {
  schools: /^(schools?|scholen|afdelingen|departments)$/,
  students: /^(students?|leerlingen|pupils|choices|keuzes|voorkeuren)$/,
  priorities: /^(priorities|priority|voorrang|prioriteiten)$/,
  demand: /^(demand|vraag|schools)$/,
  levels: /^(levels|niveaus|adviezen)$/,
  allocation: /^(allocation|plaatsing|students)$/,
};

const CHOICE =
  "(?:school)?(?:choice|keuze|keus|voorkeur|preference|pref|option|optie|school)(?:school|nr|no)?";
const NUMBER_LAST = new RegExp(`^${CHOICE}(\\d+)$`);
const NUMBER_FIRST = new RegExp(`^(\\d+)(?:st|nd|rd|th|e|de|ste)?${CHOICE}$`);
const WORD_FIRST = new RegExp(`^([a-z]+?)${CHOICE}$`);
const ORDINALS = [
  "first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth",
  "eerste tweede derde vierde vijfde zesde zevende achtste negende tiende elfde twaalfde",
].map((words) => words.split(" "));

/** 3 for "choice3", "Keuze 3", "3e keuze" and "Third choice". */
export function choiceNumber(header: Cell): number | undefined {
  const folded = foldHeader(header);
  const digits = NUMBER_LAST.exec(folded) ?? NUMBER_FIRST.exec(folded);
  if (digits) return Number(digits[1]);
  const word = WORD_FIRST.exec(folded)?.[1] ?? "";
  const index = Math.max(...ORDINALS.map((words) => words.indexOf(word)));
  return index < 0 ? undefined : index + 1;
}
