import {
  countOf,
  countSchools,
  countSeats,
  countStudents,
  formatCount,
  quote,
} from "@schoolmatch/engine/phrases/nl";
import type * as english from "../en/input.js";

export const INPUT: typeof english.INPUT = {
  input: {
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
    removeNamed: (name) => `Verwijderen: ${name}`,
    undo: "Ongedaan maken",
    redo: "Opnieuw doen",
    done: "Tabellen inklappen",
    wereRead: "Uw bestanden zijn gelezen.",
    invented: "Een verzonnen stad, zo groot als Amsterdam.",
    size: (students, schools, seats) =>
      `${countStudents(students)}, ${countSchools(schools)} en ${countSeats(seats)}.`,
    addStudents: "Voeg nu een bestand met de leerlingen toe.",
    problems: (count) => `Los eerst ${countOf(count, "probleem", "problemen")} op`,
    seatsNeeded: (count) => `Vul het aantal plaatsen in van ${countSchools(count)}.`,
    toSeats: "Naar de plaatsen",
    toCheck: (count) => `${countOf(count, "punt", "punten")} om na te kijken`,
    notes: "Zo zijn de tabellen gelezen",
    namesFrom: (headers) => `De naam op lijsten en brieven komt uit ${headers}.`,
    unused: (table, headers) => `${table}, kolommen die niet meetellen: ${headers}.`,
    needsWorkbook:
      "De tabellen wijken af van uw bestanden. Download ze en bewaar ze bij het controlebewijs, zodat dat na te rekenen is.",
    noteCount: (count) => countOf(count, "opmerking", "opmerkingen"),
    repairs: (count) => `${countOf(count, "aanpassing", "aanpassingen")} voor alle rijen`,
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
        : `${countOf(count, "leerling", "leerlingen")} staan er niet in en doen niet meer mee, onder wie ${quote(first)}.`,
    append: "Beide houden: deze rijen aan de eerdere toevoegen",
    beside: {
      schools: "Beide houden: dit zijn de scholen",
      priorities: "Beide houden: dit is de voorrang",
    },
    lost: (count) => `${countOf(count, "aanpassing is", "aanpassingen zijn")} niet overgenomen`,
    lostHint:
      "Voer ze opnieuw in als ze nog gelden. Met Ongedaan maken krijgt u de vorige tabellen terug.",
    lostCell: ({ id, header, text }) =>
      `${quote(id)}: onder ${quote(header)} had u ${text === "" ? "de cel leeggemaakt" : `${quote(text)} ingevuld`}.`,
    lostRemoval: ({ id }) =>
      `${quote(id)}: u had een rij verwijderd, en die staat er misschien weer in.`,
    lostRole: ({ header }) => `U had de kolom ${quote(header)} een rol gegeven.`,
    dismiss: "Melding sluiten",
  },
  fixes: {
    alsoIn: (count) => `Dit geldt voor nog ${countOf(count, "rij", "rijen")}.`,
    more: (count) => `Nog ${formatCount(count)} tonen`,
    editRow: (row) => `Rij ${row} bewerken`,
    showRows: (count) => `De ${formatCount(count)} rijen tonen`,
    showTable: "Tabel tonen",
    removeRows: (count) =>
      count === 1 ? "Rij verwijderen" : `De ${formatCount(count)} rijen verwijderen`,
    accept: (name) => `Ja, ${quote(name)}`,
    acceptAll: (count) => `Alle ${formatCount(count)} suggesties overnemen`,
    pickSchool: "Kies een school…",
    pickFor: (typed) => `De school die met ${quote(typed)} is bedoeld`,
    use: "Gebruiken",
    addAsSchool: "Als school toevoegen",
    dropIt: "Voorkeur laten vervallen",
    emptyCells: "Weglaten",
    unknownRemedy: "Geef aan welke school is bedoeld.",
    dropRepeats: "Herhalingen laten vervallen",
    dropOtherLevels: "Alle voorkeuren op een ander niveau laten vervallen",
    cutLists: "Lijsten inkorten",
    stopDropping: "Geen voorkeuren meer laten vervallen",
    missing: (roles) => `Geen enkele kolom heeft de rol ${roles}.`,
    noLists: "Er is geen kolom met de voorkeuren van de leerlingen gevonden.",
    giveRole: "Kies de rol in het menu boven de juiste kolom.",
    typeSeats: "Plaatsen hier invullen",
    whichColumn: "Kies welke telt.",
    useColumn: (column) => `Gebruik ${column}`,
    whichSheet: "Kies het werkblad.",
    whatIsIt: "Geef aan wat het is.",
    useAs: (role) => `Gebruiken als: ${role}`,
    useBoth: "Gebruiken als instelling en haar plaatsen",
    leaveOut: "Kolom niet gebruiken",
    leaveBoth: "Niet gebruiken",
    checkRoles: "Controleer de rol boven elke kolom.",
    rolesRight: "De rollen kloppen",
    turnRound: "Tabel omdraaien",
    turnRemedy: "De rijen en kolommen moeten van plaats wisselen.",
    turned: (file) => `${file}, omgedraaid`,
    areSchools: "Het zijn scholen",
    areChoices: "Het zijn de nummers van de voorkeuren",
    whichNumbers: "Geef aan wat de getallen zijn, of verbeter ze in de tabel.",
    ranks: {
      "from-1": "Voorkeursnummers: 1 is het best",
      "from-0": "Voorkeursnummers: 0 is het best",
      equal: "Selectievakjes: alle even graag",
    },
    zeroIsNone: "0 betekent: niet gekozen",
    firstIsBest: "Een rangorde: de eerste is het best",
    asScores: "Lezen als scores: het hoogste is het best",
    partLevels: "Lezen als aparte niveaus",
    readAs: (number) => `Het is ${number}`,
    strayRemedy:
      "Misschien zijn de cellen van deze rij door een scheidingsteken opgeschoven. Zet ze goed, of laat die kolom weg.",
    typeResult:
      "Vul in wat er in de cel hoort, of sla de werkmap opnieuw op in een spreadsheetprogramma.",
    asTicks: "Geef aan wat de volgorde betekent.",
    yesIsNoSchool: "Voorrang geldt op één school, en een ja zegt niet op welke.",
    atFirstChoice: "Ja betekent: bij de 1e voorkeur",
    admitLevel: (school, level) => `${school} laat ook ${quote(level)} toe`,
    readAsWhole: "Lezen als gehele getallen",
    whatAreThey: "Geef aan wat het zijn.",
    intoPriorities:
      "Wilt u dit gebruiken, verwerk het dan eerst in de getallen van een voorrangstabel, waar het laagste voorgaat.",
    hiddenCounts: "Geef aan of wat verborgen is meetelt.",
    useHidden: "Wat verborgen is, telt mee",
    skipHidden: "Wat verborgen is, weglaten",
    unhideSheet:
      "Wilt u het gebruiken, maak het dan zichtbaar in een spreadsheetprogramma en geef het bestand opnieuw op.",
    readAsGroup: (group) => `Het is de groep ${quote(group)}`,
  },
  doubles: {
    more: (count) =>
      count === 0
        ? ""
        : `Er ${count === 1 ? "is" : "zijn"} nog ${countOf(count, "ander geval", "andere gevallen")}.`,
    whichCounts: "Kies welke rij telt, tenzij het verschillende kinderen zijn.",
    sameId: "Is het één leerling, schrijf dan in elke rij hetzelfde.",
    different: (rows) => (rows === 2 ? "Twee leerlingen" : "Verschillende leerlingen"),
    allDifferent: "Overal verschillende leerlingen",
    keepRow: (row) => `Rij ${row} houden`,
    counts: { first: "Bij iedereen telt de eerste rij", last: "Bij iedereen telt de laatste rij" },
    byTime: "Eerste en laatste gaan op het tijdstip van insturen, als het formulier dat heeft.",
    checked: (count) =>
      `In ${countOf(count, "geval", "gevallen")} tellen rijen die van één kind lijken als verschillende kinderen.`,
  },
};
