// What can be wrong with receipts, explanations, comparisons, cohorts and studies.

import type { Translation } from "../../../base/message.js";
import type * as english from "../../en/messages/task-problems.js";
import { FINDINGS, otherReading } from "./findings.js";
import { countSeats, countStudents, didYouMean, formatCount, quote } from "./phrases.js";
import { VIOLATIONS } from "./violations.js";

const SEE_VERIFY = "Laat het controlebewijs controleren (verify) om te zien wat er verschilt.";

export const TASK_PROBLEMS: Translation<typeof english.TASK_PROBLEMS> = {
  "newer-format": ({ found, known }) => [
    `Het bestandsformaat heeft versie ${quote(found)}; dit programma leest versie ${known}.`,
    "Gebruik een nieuwere versie van schoolmatch.",
  ],
  "not-a-receipt": () => [
    "Dit is geen controlebewijs van schoolmatch.",
    "Gebruik het controlebewijs dat bij de indeling is gemaakt.",
  ],
  "damaged-receipt": ({ key }) => [
    `Het onderdeel ${quote(key)} van het controlebewijs ontbreekt of kan niet kloppen.`,
    "Gebruik het controlebewijs zoals schoolmatch het heeft gemaakt.",
  ],
  "start-needed": () => [
    "De berekening ging uit van een bestaande indeling.",
    "Geef die hier ook op.",
  ],
  "fitness-in-receipt": () => [
    "Een controlebewijs kan geen functie vastleggen.",
    "Bewaar uw programmacode en de startcode.",
  ],
  "option-beside-receipt": () => [
    "Het controlebewijs legt al vast hoe de indeling is gemaakt.",
    "Laat deze optie weg.",
  ],
  "receipt-of-other-input": ({ finding }) => [
    FINDINGS[finding.code](finding.params as never),
    SEE_VERIFY,
  ],
  "receipt-of-other-result": () => [
    "De vastgelegde berekening geeft hier een andere indeling.",
    SEE_VERIFY,
  ],
  "receipt-of-other-release": ({ program }) => [
    `Het controlebewijs is van schoolmatch ${program}, en dit programma geeft een andere indeling.`,
    `Geef ook de gepubliceerde indeling op, of gebruik schoolmatch ${program}.`,
  ],
  "other-reading": (reading) => [
    otherReading(reading),
    `Gebruik schoolmatch ${reading.program}, met de bestanden zoals ze toen waren.`,
  ],

  "unknown-student": ({ student, suggestion }) => [
    `Er is geen leerling ${quote(student)}.`,
    didYouMean(suggestion, "Geef de naam of het nummer op zoals in de tabel met leerlingen."),
  ],
  "allocation-of-other-run": ({ students }) => [
    `Met deze methode en startcode ${students === 1 ? "wordt" : "worden"} ${countStudents(students)} anders geplaatst.`,
    "Geef de methode, opties en startcode op waarmee de indeling is gemaakt, of laat de startcode weg voor uitleg bij de indeling zoals ze is.",
  ],
  "impossible-allocation": ({ violation }) => [
    VIOLATIONS[violation.code](violation.params as never),
    "Verbeter de indeling.",
  ],
  "sweep-without-genetic": () => [
    "Alleen de methode genetic werkt met gewichten.",
    "Voeg die toe aan de methoden.",
  ],

  "preset-beside-demand": () => [
    "Er zijn ook aanmeldcijfers opgegeven.",
    "Geef maar een van de twee op.",
  ],
  "cohort-too-large": ({ students, most }) => [
    `Dat levert ${countStudents(students)} op.`,
    `Het maximum is ${formatCount(most)}; kies een kleinere omvang.`,
  ],
  "shares-above-everyone": () => [
    "Samen met de tweelingen is dit meer dan alle leerlingen.",
    "Verlaag een van de aandelen.",
  ],
  "level-without-students": ({ level }) => [
    `Geen enkele leerling heeft niveau ${quote(level)}.`,
    "Verbeter het niveau.",
  ],
  "seats-for-unknown-school": ({ school, suggestion }) => [
    `Er is geen school ${quote(school)}.`,
    didYouMean(suggestion, "Verbeter de naam."),
  ],
  "bad-max-capacity": ({ school, value, seats }) => [
    `School ${quote(school)} heeft ${countSeats(seats)}, en de maximale capaciteit is ${quote(value)}.`,
    `Vul in hoeveel plaatsen er in totaal hoogstens kunnen zijn, als geheel getal vanaf ${formatCount(seats)}, of laat de cel leeg.`,
  ],
  "unknown-name-column": ({ header, suggestion }) => [
    `De leerlingen hebben geen meegenomen kolom ${quote(header)}.`,
    didYouMean(suggestion, "Geef de kop van een kolom die niet voor iets anders wordt gelezen."),
  ],
  "students-not-a-list": ({ value }) => [
    `De waarde is ${quote(value)}.`,
    'Geef een lijst van id\'s of "changed", of laat de optie weg voor alle leerlingen.',
  ],
};
