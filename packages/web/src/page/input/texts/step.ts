import type { LostRepair } from "@schoolmatch/engine/private/editing";
import { dutch } from "@schoolmatch/engine/private/language";
import { countOf, quote } from "@schoolmatch/engine/private/words";
import { texts } from "../../language.js";

type Lost<What> = Extract<LostRepair, { what: What }>;

export const say = texts(
  {
    heading: "Your schools and students",
    drop: "Drop files here, or",
    choose: "choose them",
    dropHint:
      "The export of your form is enough: Excel, CSV or .ods. A file with the schools is optional.",
    dropMore: "A corrected file keeps your repairs.",
    paste: "Paste cells",
    pasteLabel: "Cells copied from a spreadsheet, with the row of headers",
    usePasted: "Use these cells",
    pastedName: (number: number) => `pasted cells ${number}`,
    example: "Try an example city",
    template: "Download a template",
    download: "Download the tables",
    opening: "Looking at your files…",
    reading: "Reading…",
    inventing: "Inventing a city…",
    writing: "Making the workbook…",
    tooManyFiles: "At most four files can be used at once.",
    contents: {
      schools: "Schools",
      students: "Students",
      priorities: "Priorities",
      input: "All tables",
    },
    holds: (file: string) => `What ${file} holds`,
    remove: "Remove",
    removeNamed: (name: string) => `Remove ${name}`,
    undo: "Undo",
    redo: "Redo",
    done: "Fold the tables away",
    wereRead: "Your files were read.",
    invented: "An invented city the size of Amsterdam.",
    size: (students: number, schools: number, seats: number) =>
      `${countOf(students, "student")}, ${countOf(schools, "school")} and ${countOf(seats, "seat")}.`,
    addStudents: "Now add a file with the students.",
    problems: (count: number) => `${countOf(count, "problem")} to solve first`,
    seatsNeeded: (count: number) => `Type the seats of ${countOf(count, "school")}.`,
    toSeats: "Go to the seats",
    toCheck: (count: number) => `${countOf(count, "thing")} to check`,
    notes: "How the tables were read",
    namesFrom: (headers: string) => `Lists and letters take the name from ${headers}.`,
    unused: (table: string, headers: string) => `${table}, columns that do not count: ${headers}.`,
    needsWorkbook:
      "The tables differ from your files. To have a receipt checked, download the tables and keep them with it.",
    noteCount: (count: number) => countOf(count, "note"),
    repairs: (count: number) => `${countOf(count, "repair")} for all rows`,
    means: (typed: string, school: string) => `${quote(typed)} is read as ${quote(school)}.`,
    dropped: (typed: string) => `Choices for ${quote(typed)} are dropped.`,
    drops: {
      "repeated-choice": "A school that a list repeats is dropped.",
      "choice-of-other-level": "Choices at another level are dropped.",
      "list-too-long": "Lists that are too long are cut.",
    },
    takeBack: "Take back",
    own: {
      allocation: (file: string) => `${file} is an allocation, so it does not replace your tables.`,
      receipt: (file: string) => `${file} is a receipt, so it does not replace your tables.`,
      list: (file: string) =>
        `${file} is a list, letter or report of an allocation, so it does not replace your tables.`,
    },
    asLists: "It holds the students' choices",
    replaced: (newer: string, older: string) =>
      newer === older ? `The newer ${newer} is used.` : `${newer} took the place of ${older}.`,
    missing: (count: number, first: string) =>
      count === 1
        ? `${quote(first)} is not in it, and no longer takes part.`
        : `${countOf(count, "student")} are not in it and no longer take part, among them ${quote(first)}.`,
    append: "Keep both: add these rows to the earlier ones",
    beside: {
      schools: "Keep both: it holds the schools",
      priorities: "Keep both: it holds the priorities",
    },
    lost: (count: number) => `${countOf(count, "repair")} could not be kept`,
    lostHint: "Make them again if they still apply. Undo brings back the tables as they were.",
    lostCell: ({ id, header, text }: Lost<"cell">) =>
      `${quote(id)}: you had ${text === "" ? "emptied the cell" : `typed ${quote(text)}`} under ${quote(header)}.`,
    lostRemoval: ({ id }: Lost<"removal">) =>
      `${quote(id)}: you had removed a row, and it may be back.`,
    lostRole: ({ header }: Lost<"role">) => `You had given the column ${quote(header)} a role.`,
    dismiss: "Close this message",
  },
  {
    heading: "Uw scholen en leerlingen",
    drop: "Sleep bestanden hierheen, of",
    choose: "kies ze",
    dropHint:
      "De export van uw formulier is genoeg: Excel, CSV of .ods. Een bestand met de scholen hoeft niet.",
    dropMore: "Bij een verbeterd bestand blijven uw aanpassingen staan.",
    paste: "Cellen plakken",
    pasteLabel: "Cellen uit een spreadsheet, met de kolomkoppen erbij",
    usePasted: "Deze cellen gebruiken",
    pastedName: (number) => `geplakte cellen ${number}`,
    example: "Probeer een voorbeeldstad",
    template: "Sjabloon downloaden",
    download: "Tabellen downloaden",
    opening: "Uw bestanden worden geopend…",
    reading: "Bezig met lezen…",
    inventing: "De stad wordt verzonnen…",
    writing: "De werkmap wordt gemaakt…",
    tooManyFiles: "U kunt hoogstens vier bestanden tegelijk gebruiken.",
    contents: {
      schools: "Scholen",
      students: "Leerlingen",
      priorities: "Voorrang",
      input: "Alle tabellen",
    },
    holds: (file) => `Wat er in ${file} staat`,
    remove: "Verwijderen",
    removeNamed: (name) => `Verwijderen: ${name}`,
    undo: "Ongedaan maken",
    redo: "Opnieuw doen",
    done: "Tabellen inklappen",
    wereRead: "Uw bestanden zijn gelezen.",
    invented: "Een verzonnen stad, zo groot als Amsterdam.",
    size: (students, schools, seats) =>
      `${dutch.countStudents(students)}, ${dutch.countSchools(schools)} en ${dutch.countSeats(seats)}.`,
    addStudents: "Voeg nu een bestand met de leerlingen toe.",
    problems: (count) => `Los eerst ${dutch.countOf(count, "probleem", "problemen")} op`,
    seatsNeeded: (count) => `Vul het aantal plaatsen in van ${dutch.countSchools(count)}.`,
    toSeats: "Naar de plaatsen",
    toCheck: (count) => `${dutch.countOf(count, "punt", "punten")} om na te kijken`,
    notes: "Zo zijn de tabellen gelezen",
    namesFrom: (headers) => `De naam op lijsten en brieven komt uit ${headers}.`,
    unused: (table, headers) => `${table}, kolommen die niet meetellen: ${headers}.`,
    needsWorkbook:
      "De tabellen wijken af van uw bestanden. Download ze en bewaar ze bij het controlebewijs, zodat dat na te rekenen is.",
    noteCount: (count) => dutch.countOf(count, "opmerking", "opmerkingen"),
    repairs: (count) => `${dutch.countOf(count, "aanpassing", "aanpassingen")} voor alle rijen`,
    means: (typed, school) => `${quote(typed)} wordt gelezen als ${quote(school)}.`,
    dropped: (typed) => `Voorkeuren voor ${quote(typed)} vervallen.`,
    drops: {
      "repeated-choice": "Een school die nog eens op een lijst staat, vervalt.",
      "choice-of-other-level": "Voorkeuren op een ander niveau vervallen.",
      "list-too-long": "Te lange lijsten worden ingekort.",
    },
    takeBack: "Terugdraaien",
    own: {
      allocation: (file) => `${file} is een indeling, en vervangt uw tabellen dus niet.`,
      receipt: (file) => `${file} is een controlebewijs, en vervangt uw tabellen dus niet.`,
      list: (file) =>
        `${file} is een lijst, brief of verslag van een indeling, en vervangt uw tabellen dus niet.`,
    },
    asLists: "Het zijn de voorkeuren van de leerlingen",
    replaced: (newer, older) =>
      newer === older
        ? `De nieuwe versie van ${newer} wordt gebruikt.`
        : `${newer} vervangt ${older}.`,
    missing: (count, first) =>
      count === 1
        ? `${quote(first)} staat er niet in, en doet niet meer mee.`
        : `${dutch.countOf(count, "leerling", "leerlingen")} staan er niet in en doen niet meer mee, onder wie ${quote(first)}.`,
    append: "Beide houden: deze rijen aan de eerdere toevoegen",
    beside: {
      schools: "Beide houden: dit zijn de scholen",
      priorities: "Beide houden: dit is de voorrang",
    },
    lost: (count) =>
      `${dutch.countOf(count, "aanpassing is", "aanpassingen zijn")} niet overgenomen`,
    lostHint:
      "Voer ze opnieuw in als ze nog gelden. Met Ongedaan maken krijgt u de vorige tabellen terug.",
    lostCell: ({ id, header, text }) =>
      `${quote(id)}: onder ${quote(header)} had u ${text === "" ? "de cel leeggemaakt" : `${quote(text)} ingevuld`}.`,
    lostRemoval: ({ id }) =>
      `${quote(id)}: u had een rij verwijderd, en die staat er misschien weer in.`,
    lostRole: ({ header }) => `U had de kolom ${quote(header)} een rol gegeven.`,
    dismiss: "Melding sluiten",
  },
);
