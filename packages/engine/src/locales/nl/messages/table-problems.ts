// Why rows of cells cannot be read as a table.

import type { SheetColumn, Translation } from "../../../base/message.js";
import type * as english from "../../en/messages/table-problems.js";
import { nameField, nameTable, nameWishColumn } from "./names.js";
import {
  capitalise,
  countSchools,
  describeColumn,
  describeRows,
  didYouMean,
  formatCount,
  listWith,
  quote,
  quoteAll,
  quoteOrEmpty,
} from "./phrases.js";

const HEADERS_SHOWN = 8;
const RECORDS = {
  school: ["school", "elke school"],
  level: ["niveau", "elk niveau"],
  student: ["leerling", "elke leerling"],
} as const;
const AS_IN_FILE = "Geef de kolomkop op zoals die in het bestand staat.";
const TYPED_FIRST = "Geef eerst op wat er is getypt, en daarna de school.";
const SCORES_OR_RANKS = "Laat ze lezen als scores, of nummer elke lijst vanaf 1.";
const NAME_CHOICES = '"keuze1", "keuze2" enzovoort';

function theColumn(column: SheetColumn): string {
  return capitalise(describeColumn(column));
}

const RESEMBLANCES: Readonly<Record<english.Resemblance, string>> = {
  choices: "bevat scholen en is misschien een voorkeur of voorrang",
  grid: "bevat misschien de voorkeursnummers voor een school",
  priority: "lijkt over voorrang te gaan",
  twins: "lijkt over tweelingen te gaan",
  lottery: "lijkt lotnummers te bevatten",
  level: "bevat niveaus die de scholen toelaten",
  group: "noemt een groep waarvoor plaatsen zijn gereserveerd",
  minimum: "lijkt over een minimumaantal leerlingen te gaan",
  institution_capacity: "lijkt te gaan over plaatsen die afdelingen delen",
  reserved_GROUP: "lijkt over gereserveerde plaatsen te gaan",
  fixed_school: "lijkt over een vaste school te gaan",
  guaranteed_school: "lijkt over een gegarandeerde school te gaan",
  refused_by: "lijkt te gaan over scholen die een leerling weigeren",
};

const WHICH_NUMBERS = "Geef aan of het scores of voorkeursnummers zijn.";
const READ_OR_SKIP = "Geef aan of wat verborgen is meetelt of wordt overgeslagen.";

function seemOne({ rows, ids }: { rows: readonly number[]; ids: readonly string[] }): string {
  return `In ${describeRows(rows)} lijkt dezelfde leerling te staan: ${quoteAll(ids)}.`;
}

export const TABLE_PROBLEMS: Translation<typeof english.TABLE_PROBLEMS> = {
  "no-file": ({ table }) => [
    `Er is geen bestand met de ${nameTable(table)} opgegeven.`,
    "Voeg dat toe, of gebruik één werkmap met alle tabellen.",
  ],
  "rival-sheets": ({ table, sheets }) => [
    `De ${nameTable(table)} kunnen op elk van de werkbladen ${quoteAll(sheets)} staan.`,
    `Geef alleen het juiste werkblad de naam ${quote(table)}.`,
  ],

  "open-quote": () => [
    "Hier begint een cel met een aanhalingsteken dat niet goed wordt gesloten.",
    'Sluit het, en schrijf een aanhalingsteken binnen zo\'n cel als "".',
  ],
  "line-too-long": ({ most }) => [
    `De regel is langer dan ${formatCount(most)} tekens.`,
    "Controleer of dit een tabel is waarin elke rij op een eigen regel staat.",
  ],
  "no-rows": ({ table }) => [
    `Het bestand heeft geen rijen met ${nameTable(table)}.`,
    "Gebruik een tabel met een rij kolomkoppen.",
  ],
  "only-a-header": ({ record }) => [
    `Onder de kolomkoppen staat geen ${RECORDS[record][0]}.`,
    `Voeg voor ${RECORDS[record][1]} een rij toe.`,
  ],
  "too-many-rows": ({ table, most }) => [
    `Het bestand heeft meer ${nameTable(table)} dan het maximum van ${formatCount(most)}.`,
    "Splits het in delen die geen school gemeen hebben.",
  ],
  "missing-columns": ({ table, missing, headers }) => [
    `In de tabel met ${nameTable(table)} ${missing.length === 1 ? "ontbreekt een kolom" : "ontbreken kolommen"} voor ${listWith("en", missing.map(nameField))}. De kolomkoppen zijn hier ${headers.slice(0, HEADERS_SHOWN).map(quote).join(", ")}${headers.length > HEADERS_SHOWN ? ", …" : ""}.`,
    `Controleer of dit het juiste bestand is. Wijs dan de juiste kolom aan, of geef die de kop ${quote(missing[0])}.`,
  ],
  "rival-columns": ({ name, columns }) => [
    `${capitalise(listWith("en", columns.map(describeColumn)))} kunnen elk ${nameField(name)} bevatten.`,
    "Houd er één over: verwijder de andere, of geef die een andere kop.",
  ],
  "misspelt-choice-header": ({ column, number }) => [
    `${theColumn(column)} lijkt een voorkeur te bevatten.`,
    `Geef die de kop "keuze${number}", of een heel andere kop als het geen voorkeur is.`,
  ],
  "misspelt-rule-header": ({ column, name }) => [
    `${theColumn(column)} lijkt over ${nameField(name)} te gaan, maar zou niet worden gelezen.`,
    `Geef die de kop ${quote(name)}${name.endsWith("GROUP") ? " met de naam van de groep in plaats van GROUP" : ""}, of een heel andere kop als het geen regel is.`,
  ],
  "unknown-column-name": ({ name, known }) => [
    `Er bestaat geen kolomsoort ${quote(name)}.`,
    `Gebruik ${known.join(", ")}, of choice1, choice2 enzovoort.`,
  ],
  "header-not-found": ({ name, header }) => [
    `De kolomkop ${quote(header)}, opgegeven voor ${nameField(name)}, staat in geen enkele tabel waar die kolom in hoort.`,
    AS_IN_FILE,
  ],
  "nothing-to-carry": ({ header }) => [
    `Er is geen kolom ${quote(header)} om mee te nemen.`,
    "Geef een kolomkop uit deze tabel op.",
  ],

  "nothing-to-ignore": ({ header }) => [
    `Geen enkele tabel heeft de kolomkop ${quote(header)}.`,
    AS_IN_FILE,
  ],
  "alias-of-no-school": ({ school, suggestion }) => [
    `Er is geen school ${quote(school)}.`,
    didYouMean(suggestion, TYPED_FIRST),
  ],
  "alias-is-a-school": ({ typed }) => [`${quote(typed)} is zelf een school.`, TYPED_FIRST],
  "no-header-row": ({ table }) => [
    "De rij met kolomkoppen ontbreekt, en uit de cellen is niet zeker op te maken wat elke kolom betekent.",
    `Zet er een rij boven, zoals ${table === "schools" ? "school,plaatsen" : "leerling,keuze1,keuze2"}.`,
  ],
  transposed: () => [
    "De tabel lijkt een rij per school en een kolom per leerling te hebben.",
    "Draai de tabel om, met Plakken speciaal en Transponeren in een spreadsheetprogramma.",
  ],
  "choice-or-not": ({ column }) => [
    `${theColumn(column)} bevat scholen, maar is misschien geen voorkeur.`,
    `Verwijder de kolom als het geen voorkeur is, of noem de voorkeuren ${NAME_CHOICES}.`,
  ],
  "list-or-not": ({ column }) => [
    `${theColumn(column)} bevat lijsten van scholen, maar aan de kop te zien zijn dat geen voorkeuren.`,
    'Verwijder de kolom als het geen voorkeuren zijn, of geef die de kop "Ranking".',
  ],
  "grid-or-choices": ({ columns }) => [
    `De koppen vanaf ${describeColumn(columns[0])} kunnen scholen zijn, maar ook de nummers van de voorkeuren.`,
    `Noem de voorkeuren ${NAME_CHOICES}, of geef elke school een eigen kolom.`,
  ],
  "ranks-or-scores": ({ column }) => [
    `De getallen in ${describeColumn(column)} kunnen voorkeursnummers zijn, maar ook scores.`,
    'Geef de kolom de kop "rank" als het laagste getal het best is, of laat ze lezen als scores.',
  ],
  "not-ranks": ({ value, schools }) => [
    `De getallen kunnen geen voorkeursnummers zijn: hier staat ${quote(value)}, bij ${countSchools(schools)}, en in veel lijsten ontbreekt de 1.`,
    SCORES_OR_RANKS,
  ],
  "ratings-not-ranks": () => [
    "De getallen lijken waarderingen en geen voorkeursnummers: in de meeste lijsten ontbreekt de 1.",
    WHICH_NUMBERS,
  ],
  "may-be-ratings": () => [
    "De getallen kunnen waarderingen zijn of gelijke voorkeuren, want in veel lijsten komen ze vaker voor.",
    WHICH_NUMBERS,
  ],
  "may-be-scores": ({ column }) => [
    `De kop van ${describeColumn(column)} spreekt van scores, dus misschien is het hoogste getal het best.`,
    WHICH_NUMBERS,
  ],
  "may-count-from-zero": () => [
    "In de lijsten staat steeds één 0. Dat kan de hoogste voorkeur zijn, of een school die niet is gekozen.",
    "Geef aan of de nummers bij 0 of bij 1 beginnen.",
  ],
  "may-be-ticks": () => [
    "In alle lijsten staan de scholen in dezelfde volgorde, zoals bij aankruisvakjes.",
    "Geef aan of de eerste de hoogste voorkeur is, of dat ze even graag worden gekozen.",
  ],
  "ranks-and-scores": () => [
    "De getallen kunnen niet tegelijk voorkeursnummers en scores zijn.",
    "Geef maar één van beide op.",
  ],
  "highest-is-best": ({ column }) => [
    `Volgens de kop van ${describeColumn(column)} is het hoogste getal het best.`,
    "Laat de getallen lezen als scores, of verbeter de kop.",
  ],
  "no-numbers-here": () => [
    "De lijsten noemen de scholen op volgorde, dus er zijn geen getallen om te lezen.",
    "Zet die optie uit. Ze hoort bij een tabel met een kolom per school of een rij per voorkeur.",
  ],
  "rows-of-one-student": (params) => [
    seemOne(params),
    "Geef aan of de eerste of de laatste rij telt, of dat het verschillende kinderen zijn.",
  ],
  "ids-of-one-student": (params) => [
    seemOne(params),
    "Schrijf één leerling in elke rij hetzelfde, of geef aan dat het verschillende kinderen zijn.",
  ],
  "sent-order-unknown": (params) => [
    `${seemOne(params)} Uit de tijden in ${describeColumn(params.column)} blijkt niet welke rij het laatst is ingestuurd.`,
    "Verwijder de rijen die niet tellen, of schrijf hun datum als 2027-03-01.",
  ],
  "one-number-two-names": ({ id, rows, ids }) => [
    `Het leerlingnummer ${quote(id)} staat in ${describeRows(rows)}, met verschillende namen: ${quoteAll(ids)}.`,
    "Verbeter het nummer, of verwijder de rij die niet telt.",
  ],
  "hidden-rows": ({ rows }) => [`Iemand heeft ${describeRows(rows)} verborgen.`, READ_OR_SKIP],
  "hidden-columns": ({ columns }) => [
    `Iemand heeft ${listWith("en", columns.map(describeColumn))} verborgen, maar de inhoud zou wel meetellen.`,
    READ_OR_SKIP,
  ],
  "hidden-priorities": ({ name }) => [
    `Het werkblad ${quote(name)} is verborgen, dus de voorrang daarin zou niet meetellen.`,
    "Maak het werkblad zichtbaar om het te gebruiken, of geef aan dat het wordt overgeslagen.",
  ],
  "column-may-count": ({ column, resembles }) => [
    `${theColumn(column)} zou niet worden gebruikt, maar ${RESEMBLANCES[resembles]}.`,
    "Geef aan wat het is, of laat de kolom weg.",
  ],
  "column-names-no-school": ({ column, resembles }) => [
    `${theColumn(column)} zou niet worden gebruikt, maar ${RESEMBLANCES[resembles]}.`,
    "Zet de naam van de school in de cellen en geef aan wat het is, of laat de kolom weg.",
  ],
  "column-may-order": ({ column }) => [
    `${theColumn(column)} lijkt te bepalen wie voorgaat, maar zou niet worden gebruikt.`,
    "Verwerk dit in de getallen van een voorrangstabel, waar het laagste voorgaat, en laat de kolom daarna weg.",
  ],
  "columns-may-share-seats": ({ owner, seats }) => [
    `${theColumn(owner)} en ${describeColumn(seats)} zouden niet worden gebruikt, maar lijken een maximum te geven voor meerdere scholen samen.`,
    'Noem ze "instelling" en "capaciteit instelling", of laat de tweede weg.',
  ],
  "schools-spelt-alike": ({ schools }) => [
    `De scholen ${quoteAll(schools)} verschillen alleen in hoofdletters of spaties.`,
    "Verwijder een rij als het één school is, of geef ze anders namen die meer verschillen.",
  ],
  "many-twins": ({ label, rows }) => [
    `In de tweelingkolom staat ${quote(label)} in ${describeRows(rows)}. Die leerlingen zouden allemaal naar dezelfde school moeten.`,
    'Maak die cellen leeg als het geen meerling is. Horen ze wel bij elkaar, geef ze dan een label met een cijfer, zoals "gezin 1".',
  ],
  "twin-misspelt": ({ value, suggestion }) => [
    `In de tweelingkolom staat ${quote(value)}. Niemand anders heeft dat label, en het wijst niet één leerling aan.`,
    `${didYouMean(suggestion, "Geef beide kinderen hetzelfde label.")} Maak de cel leeg als de ander niet meedoet.`,
  ],
  "duplicates-in-long-table": () => [
    "Een leerling heeft hier een rij per voorkeur, dus er is niet één rij die kan tellen.",
    "Verwijder de rijen die niet tellen, en zet de optie voor dubbele rijen uit.",
  ],
  "no-choice-left": ({ example }) => [
    `Geen enkele voorkeur in het bestand is bruikbaar; hier staat bijvoorbeeld ${quote(example)}.`,
    "Controleer of dit de scholen zijn waaruit de leerlingen konden kiezen.",
  ],
  "joined-levels": ({ school, levels, parts }) => [
    `School ${quote(school)} biedt ${quote(levels)} aan, en dat wordt gelezen als één niveau.`,
    `Zet een | tussen de niveaus, zoals in ${quote([...parts, levels].join("|"))}.`,
  ],
  "priorities-for-nobody": ({ student, example }) => [
    `Geen enkele rij hoort bij een leerling: hier staat ${quote(student)}, en bij de leerlingen staat bijvoorbeeld ${quote(example)}.`,
    "Gebruik in beide tabellen dezelfde namen of nummers.",
  ],
  "yes-without-whose": ({ wish, rows }) => [
    `In de ${nameWishColumn(wish)} staat ja in ${describeRows(rows)}, maar niet wie bij wie hoort.`,
    `Geef ${wish === "twins" ? "elke tweeling" : "elke vriendengroep"} een eigen label, of vul elkaars naam in.`,
  ],
  "error-as-id": ({ id }) => [
    `In plaats van een leerling staat hier ${quote(id)}, de melding van een spreadsheet bij een mislukte formule.`,
    "Verbeter de formule, of typ de naam of het nummer in.",
  ],
  "cross-or-tick": ({ school }) => [
    `De x onder ${quote(school)} kan "deze wel" of "deze niet" betekenen, want de rij heeft geen 1e voorkeur.`,
    "Nummer de gewenste scholen, met 1 voor de hoogste voorkeur, en laat de andere leeg.",
  ],
  "bad-score": ({ school, value }) => [
    `De score voor ${quote(school)} is ${quoteOrEmpty(value)}.`,
    "Vul een getal in, of 0 voor een school die niet gewenst is.",
  ],
  "not-a-tick": ({ school, value, tick }) => [
    `Onder ${quote(school)} staat ${quote(value)}, terwijl de rijen erboven scholen alleen aankruisen met ${quote(tick)}.`,
    "Gebruik overal dat ene teken, of nummer de voorkeuren in elke rij.",
  ],
  "stray-cell": ({ value, column }) => [
    `Er staat ${quote(value)} in ${describeColumn(column)}, maar die kolom heeft geen kop.`,
    "Geef de kolom een kop, of zet aanhalingstekens om een cel waar het scheidingsteken in staat.",
  ],
  "row-of-sums": ({ name }) => [
    `De rij ${quote(name)} lijkt het totaal van andere rijen.`,
    "Verwijder de rij, of geef die een andere naam als het geen totaal is.",
  ],
  "ambiguous-number": ({ column, text, whole, decimal }) => [
    `${capitalise(nameField(column))} ${quote(text)} kan ${whole} of ${quote(decimal)} betekenen.`,
    "Schrijf het zonder scheidingsteken voor duizendtallen, of met een ander aantal decimalen.",
  ],
  "bad-rank": ({ school, value }) => [
    `Het voorkeursnummer voor ${quote(school)} is ${quoteOrEmpty(value)}.`,
    "Vul een geheel getal in, met 1 voor de hoogste voorkeur.",
  ],
  "conflicting-detail": ({ student, field, value, earlier }) => [
    `${capitalise(nameField(field))} van leerling ${quote(student)} is hier ${quote(value)}, maar ${quote(earlier)} in een eerdere rij.`,
    "Maak ze gelijk.",
  ],
};
