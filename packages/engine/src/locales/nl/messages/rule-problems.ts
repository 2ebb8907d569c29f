// What can be wrong with admission rules, alone or together.

import type { Translation } from "../../../base/message.js";
import type { Seen } from "../../../base/seen.js";
import { ROWS_SHOWN } from "../../en/messages/phrases.js";
import type * as english from "../../en/messages/rule-problems.js";
import { correctSchool, doesNotAdmit } from "./input-problems.js";
import { nameField } from "./names.js";
import {
  capitalise,
  countOf,
  countSeats,
  countStudents,
  describeLocation,
  formatCount,
  listWith,
  quote,
  quoteAll,
  quoteOrEmpty,
} from "./phrases.js";
import { cannotKeep, listRules } from "./rule-names.js";

const KEEP_ONE = "Verwijder een van de twee.";
const MAY_PART = "sta toe dat tweelingen worden gescheiden";

function useOr(able: readonly string[], otherwise: string): string {
  return able.length > 0
    ? `Gebruik ${listWith("of", able)}. Of ${otherwise}.`
    : `${capitalise(otherwise)}.`;
}

function describePlaces({ first, count }: english.Places): string {
  const more = count > first.length ? [`nog ${formatCount(count - first.length)} andere`] : [];
  const { file } = first[0];
  if (file === undefined || first.some((place) => place.file !== file))
    return listWith("en", [...first.map(describeLocation), ...more]);
  return `${file}, rij ${listWith("en", [...first.map(({ row }) => String(row)), ...more])}`;
}

function claimed({
  student,
  field,
  school,
}: {
  student: Seen;
  field: string;
  school: Seen;
}): string {
  return `${capitalise(nameField(field))} van leerling ${quote(student)} is ${quote(school)}`;
}

function describeNeed(need: english.Need): string {
  const school = quote(need.school);
  if ("minimum" in need)
    return `${school} is een vaste of gegarandeerde school, en gaat alleen open met minstens ${countStudents(need.minimum)}.`;
  return need.outsider === undefined
    ? `De tweeling ${quote(need.twins)} heeft ${countSeats(need.size)} nodig op ${school}, of op een school die zij allemaal liever willen en ook kunnen krijgen.`
    : `Een van de tweeling ${quote(need.twins)} heeft ${school} als vaste of gegarandeerde school, maar ${quote(need.outsider)} heeft die niet op de lijst of mag er niet heen.`;
}

const WAIVE = "kies ervoor om voorrang niet te laten meetellen";

function noAllocation(isProven: boolean): string {
  return isProven ? "Er bestaat geen indeling" : "Er is geen indeling gevonden";
}

export const RULE_PROBLEMS: Translation<typeof english.RULE_PROBLEMS> = {
  "bad-ranks": ({ value, choices }) => [
    `De voorkeursnummers zijn ${quote(value)}, bij ${countOf(choices, "voorkeur", "voorkeuren")}.`,
    "Geef elke voorkeur een geheel getal vanaf 1 dat niet lager is dan het vorige, zoals [1, 1, 2].",
  ],
  "bad-seats": ({ field, school, value }) => [
    `${capitalise(nameField(field))} is bij school ${quote(school)} ingevuld als ${quote(value)}.`,
    "Vul een geheel getal in, 0 of hoger, of laat het leeg.",
  ],
  "bad-reserved": ({ value }) => [
    `De gereserveerde plaatsen zijn ${quote(value)}.`,
    "Noem elke groep één keer, met het aantal plaatsen, zoals in { buurt: 10 }.",
  ],
  "bad-refusals": ({ value }) => [
    `De weigerende scholen zijn ${quote(value)}.`,
    "Geef ze op als een lijst van scholen.",
  ],
  "too-many-reserves": ({ of, count, most }) => [
    of === "groups"
      ? `Er zijn plaatsen gereserveerd voor ${formatCount(count)} groepen.`
      : `De scholen hebben samen ${formatCount(count)} reserveringen voor een groep.`,
    `Gebruik er hoogstens ${formatCount(most)}.`,
  ],
  "rule-of-unknown-school": (params) => [
    `${claimed(params)}, maar die school is niet bekend.`,
    correctSchool(params.suggestion),
  ],
  "minimum-above-capacity": ({ school, minimum, seats }) => [
    `School ${quote(school)} heeft een minimumaantal van ${formatCount(minimum)}, maar kan slechts ${countStudents(seats)} plaatsen.`,
    "Verlaag het minimumaantal of voeg plaatsen toe. Geef de school 0 plaatsen als die dicht moet blijven.",
  ],
  "capacity-without-institution": ({ school }) => [
    `Bij school ${quote(school)} staat een aantal plaatsen voor de hele instelling, maar geen instelling.`,
    "Vul de instelling in waarvan de afdelingen deze plaatsen delen.",
  ],
  "conflicting-institution-capacity": ({ institution, seats, firstSeats, first }) => [
    `Het aantal plaatsen van instelling ${quote(institution)} is hier ${quoteOrEmpty(seats ?? "")}, maar ${quoteOrEmpty(firstSeats ?? "")} in ${describeLocation(first)}.`,
    "Vul bij al haar afdelingen hetzelfde aantal in.",
  ],
  "reserved-above-capacity": ({ school, reserved, seats }) => [
    `School ${quote(school)} reserveert ${countSeats(reserved)}, maar heeft er in totaal ${formatCount(seats)}.`,
    "Reserveer er minder. Gereserveerde plaatsen tellen mee in het totaal.",
  ],
  "several-groups": ({ student, label, group }) => [
    `De groep van leerling ${quote(student)} is ${quote(label)}. Een leerling hoort bij één groep, en zou zo de plaatsen mislopen die voor ${quote(group)} zijn gereserveerd.`,
    "Laat alleen de groep staan die telt. Of maak van de combinatie een eigen groep en reserveer daar plaatsen voor, desnoods 0.",
  ],
  "claim-of-other-level": (params) => [
    `${claimed(params)}, ${doesNotAdmit(params)}.`,
    "Verbeter de school of het niveau.",
  ],
  "claim-refused": (params) =>
    params.rule === "refusedBy"
      ? [`${claimed(params)}, maar die school weigert deze leerling ook.`, KEEP_ONE]
      : [
          `${claimed(params)}, maar die school laat alleen leerlingen toe die in haar voorrangstabel staan.`,
          "Zet de leerling voor die school in de voorrangstabel, of kies een andere school.",
        ],
  "fixed-below-guarantee": (params) => [
    `${claimed(params)}, maar de gegarandeerde school ${quote(params.guaranteed)} staat hoger op de lijst.`,
    KEEP_ONE,
  ],
  "claims-above-capacity": ({ kind, name, seats, reserved, students }) => {
    const needs = [
      students.count > 0 &&
        `${countOf(students.count, "leerling heeft", "leerlingen hebben")} daar een vaste of gegarandeerde plaats (${describePlaces(students)})`,
      reserved > 0 &&
        `${countOf(reserved, "plaats is", "plaatsen zijn")} gereserveerd${students.count > 0 ? " voor anderen" : ""}`,
    ].filter((need) => need !== false);
    return [
      `${kind === "school" ? "School" : "Instelling"} ${quote(name)} heeft ${countSeats(seats)}, maar ${listWith("en", needs)}.`,
      "Voeg plaatsen toe, of zeg er minder toe. Al deze plaatsen tellen mee in het totaal.",
    ];
  },
  "pins-below-minimum": ({ school, minimum, applicants, students }) => [
    `School ${quote(school)} moet open voor wie er een vaste plaats heeft (${describePlaces(students)}), maar er ${applicants === 1 ? "kan" : "kunnen"} slechts ${countStudents(applicants)} komen en het minimumaantal is ${formatCount(minimum)}.`,
    "Verlaag het minimumaantal, of geef die leerlingen een andere vaste school.",
  ],
  "twins-claimed-apart": ({ label, students }) => [
    `De tweeling ${quote(label)} (${describePlaces(students)}) kan door de vaste of gegarandeerde scholen niet samen naar één school.`,
    "Geef hun dezelfde school, zet die op elke lijst, of verwijder het label.",
  ],
  "rules-cannot-hold": ({ proven, rules, twins, priority, needs, schools, students }) => {
    const at = [schools, students].filter(({ count }) => count > 0);
    return [
      [
        `${noAllocation(proven)} die ${listWith("en", [`aan al deze regels voldoet (${listRules(rules)})`, ...(twins ? ["tweelingen bij elkaar houdt"] : []), ...(priority ? ["niemand met voorrang passeert"] : [])])}.`,
        ...needs.map(describeNeed),
        ...(at.length > 0 ? [`Zie ${at.map(describePlaces).join("; ")}.`] : []),
      ].join(" "),
      `${rules.includes("minimum") ? "Verlaag een minimumaantal, voeg" : "Voeg"} plaatsen toe, of verwijder een vaste of gegarandeerde school.${needs.some((need) => "outsider" in need) ? " Bij een tweeling moet die school op elke lijst staan." : ""}${priority ? ` Of pas de voorrang daar aan, of ${WAIVE}.` : ""}`,
    ];
  },
  "twins-cannot-follow": ({ label, school, outsider }) => [
    `De tweeling ${quote(label)} kan niet bij elkaar blijven: één van hen heeft ${quote(school)} als vaste of gegarandeerde school, ${outsider === undefined ? "en daar is geen plaats voor allemaal" : `en daar kan ${quote(outsider)} niet terecht`}.`,
    `${outsider === undefined ? "Voeg daar een plaats toe" : "Geef ze allemaal die vaste of gegarandeerde school"}, of ${MAY_PART}.`,
  ],
  "twins-with-two-numbers": ({ label, numbers }) => [
    `De tweeling ${quote(label)} komt één keer aan de beurt, maar heeft de lotnummers ${listWith("en", numbers.map(String))}.`,
    `Geef ze allemaal het nummer dat telt, of ${MAY_PART}.`,
  ],
  "method-parts-twins": ({ method, overCapacity, able }) => [
    overCapacity
      ? `De methode ${method} kan tweelingen hier niet boven het aantal plaatsen toelaten.`
      : `De methode ${method} kan tweelingen niet bij elkaar houden.`,
    useOr(
      able,
      overCapacity ? "laat tweelingen samen doorgaan naar hun volgende school" : MAY_PART,
    ),
  ],
  "priorities-unused": ({ method, able }) => [
    `Sommige leerlingen hebben voorrang, en de methode ${method} zou die negeren.`,
    useOr(able, "kies ervoor om voorrang niet te laten meetellen"),
  ],
  "numbers-unused": ({ method, able }) => [
    `De leerlingen hebben lotnummers, en de methode ${method} zou die negeren.`,
    useOr(able, "laat de lotnummers weg"),
  ],
  "promise-against-priority": ({ lottery, schools, proven }) => {
    const shown = schools.slice(0, ROWS_SHOWN).map(quote);
    const more = schools.length > ROWS_SHOWN ? [`nog ${schools.length - ROWS_SHOWN} andere`] : [];
    return [
      `${noAllocation(proven)} waarin niemand slechter af is dan bij ${lottery} en niemand met voorrang of recht op een gereserveerde plaats wordt gepasseerd.${shown.length > 0 ? ` Het knelt bij ${listWith("en", [...shown, ...more])}.` : ""}`,
      `${lottery === "da-stb" ? "Laat die toezegging weg" : "Doe die toezegging met da-stb, dat voorrang respecteert"}. Of ${WAIVE}.`,
    ];
  },
  "floors-against-rules": ({ rules, lottery }) => [
    `Er is geen indeling gevonden die aan de regels voldoet (${listRules(rules)}) en ook iedereen de plaats uit ${lottery} geeft.`,
    `Verlaag een minimumaantal, voeg plaatsen toe, of verwijder een vaste of gegarandeerde school. Of laat die toezegging weg.`,
  ],
  "length-unknown": ({ levels }) => [
    `Een plaats kan afhangen van een volledige lijst, en de lengte daarvan is niet bekend voor ${levels.length > 1 ? "de niveaus" : "het niveau"} ${quoteAll(levels)}.`,
    "Geef het aantal scholen op een volledige lijst op, voor iedereen of per niveau.",
  ],
  "method-cannot-keep": (params) => [
    `${cannotKeep(params)}.`,
    params.able.length > 0 ? `Gebruik ${listWith("of", params.able)}.` : "Laat dit weg.",
  ],
};
