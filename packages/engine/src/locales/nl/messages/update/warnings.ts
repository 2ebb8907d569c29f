import type { Translation } from "../../../../base/message.js";
import type { UPDATE_WARNINGS as ENGLISH } from "../../../en/messages/update/warnings.js";
import { countOf, formatCount, quote } from "../phrases.js";
import { agree, named } from "./phrases.js";

export const UPDATE_WARNINGS: Translation<typeof ENGLISH> = {
  "keep-without-update": () =>
    "Sommige leerlingen moeten hun plaats behouden, maar dat kan alleen bij het bijwerken. Nu wordt iedereen opnieuw ingedeeld.",
  "keep-when-late": ({ students }) =>
    `${named(students, "Leerling")} ${agree(students, "heeft", "hebben")} als na-aanmelding nog geen plaats om te behouden, en ${agree(students, "wordt", "worden")} ingedeeld zoals de andere na-aanmeldingen. Daarna geldt plaats behouden wel, dus zonder plek op een wachtlijst.`,
  "keep-without-seat": ({ students }) =>
    `Bij ${named(students)} staat plaats behouden, terwijl er geen plaats is toegewezen. Er wordt dan ook geen plaats aangeboden.`,
  "pinned-lower": ({ students }) =>
    `Door een nieuwe vaste school ${agree(students, "krijgt", "krijgen")} ${named(students)} een lagere voorkeur, of een school buiten de lijst.`,
  "lists-changed": ({ students }) =>
    `De voorkeurslijst van ${named(students)} lijkt na de loting gewijzigd. Voor een nieuwe voorkeur telt het oude lotnummer, dus misschien vóór leerlingen die de school op tijd kozen. Met de gepubliceerde wachtlijsten erbij gaan die leerlingen voor.`,
  "new-on-waiting-lists": ({ students }) =>
    `${named(students, "Leerling")} ${agree(students, "wacht", "wachten")} nu op een school zonder op de gepubliceerde wachtlijst te staan. Wie er wel op staat en dezelfde voorrang heeft, gaat voor.`,
  "lists-left-out": () =>
    "De vorige keer is bijgewerkt met de gepubliceerde wachtlijsten, en nu ontbreken die. Wie na de loting op een wachtlijst kwam, kan daardoor vóór anderen komen. Geef de laatste wachtlijsten erbij om de volgorde te behouden.",
  "most-withdrew": ({ students, of }) =>
    `Van de ${formatCount(of)} leerlingen in de gepubliceerde indeling ontbreken er nu ${formatCount(students)}. Zij gelden als afgemeld, en hun plaatsen komen vrij. Controleer of alle leerlingen in de invoer staan, en niet alleen de wijzigingen.`,
  "most-came-late": ({ students, of }) =>
    `Van de ${formatCount(of)} leerlingen staan er ${formatCount(students)} niet in de gepubliceerde indeling. Zij gelden als na-aanmelding. Controleer of de indeling volledig is.`,
  "update-splits-twins": ({ students }) =>
    `Tweelingen mogen bij deze indeling uit elkaar gaan, en nu raken er enkele gescheiden die samen waren: ${named(students)}. Laat hen hun plaats behouden om dat te voorkomen.`,
  "reserved-seat-owed": ({ school, group, students }) =>
    `${quote(school)} heeft plaatsen die voor de groep ${quote(group)} zijn gereserveerd aan anderen gegeven, en die houden ze. ${named(students, "Leerling")} uit die groep ${agree(students, "wil", "willen")} er liever heen; een controle van de indeling zal dat melden.`,
  "on-top-without-numbers": () =>
    "Bij da-mtb zijn de lotnummers van de toegelaten leerlingen niet bekend. Een vrije plaats telt daarom alleen als gereserveerd zolang de groep er minder leerlingen heeft dan gereserveerde plaatsen, en niet bovenop de open plaatsen.",
  "priorities-in-update": () =>
    "Bij dit bijwerken bleef elke gepubliceerde plaats staan, en woog bij de vrije plaatsen geen voorrang mee.",
  "priority-after-seats": ({ students }) =>
    `${named(students, "Leerling")} ${agree(students, "heeft", "hebben")} meer voorrang dan iemand op een school van hogere voorkeur; een controle van de indeling zal dat melden. Bij het bijwerken is niemand gepasseerd: het neemt geen gepubliceerde plaats af, en biedt er geen aan wie op eigen wens of voor een tweelingbroer of -zus blijft.`,
  "left-as-published": ({ students }) =>
    `Er is niets gewijzigd, dus niemand wisselt van plaats. Na een wijziging kan het bijwerken ook ${countOf(students, "leerling", "leerlingen")} verplaatsen voor wie nu al een betere plaats te vinden is.`,
  "moved-without-cause": () =>
    "Er zijn geen afmeldingen of na-aanmeldingen, en toch wisselen er leerlingen van plaats. Of er zijn plaatsen, lijsten of regels gewijzigd, of de gepubliceerde indeling kon beter. Met het controlebewijs erbij is dat vast te stellen.",
  "update-not-proven": () =>
    "Dit is de beste bijgewerkte indeling die is gevonden. Met voorrang, tweelingen, vrienden, spreiding, minimumaantallen of gereserveerde plaatsen kan er een bestaan met een betere score of minder verplaatsingen.",
};
