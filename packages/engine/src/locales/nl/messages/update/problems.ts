import type { ParamsOf, Translation } from "../../../../base/message.js";
import type { UPDATE_PROBLEMS as ENGLISH } from "../../../en/messages/update/problems.js";
import { countOf, formatCount, quote } from "../phrases.js";
import { agree, named } from "./phrases.js";

type Shortage = Omit<ParamsOf<(typeof ENGLISH)["too-few-seats"]>, "school">;

const ELSEWHERE =
  "geef hun een vaste school waar plaats is, of maak hun school in de gepubliceerde indeling leeg, zodat ze als niet geplaatst tellen";

function seatsOf(seats: number): string {
  return countOf(seats, "plaats", "plaatsen");
}

function wouldLose(students: readonly string[], where: string = ""): string {
  return `${agree(students, "zou de", "zouden hun")} plaats${where} verliezen`;
}

function losesSeat(students: readonly string[]): string {
  return `${named(students, "Leerling")} ${wouldLose(students, " daar")}, en er is geen plaats die even goed is.`;
}

function lacksSeats(who: string, { seats, claimants, students }: Shortage): string {
  const claims =
    claimants.length > 0 ? `, en moet nu ook plaats hebben voor ${named(claimants)}` : "";
  return `${who} heeft ${seatsOf(seats)}${claims}. Dat ${agree(students, "is", "zijn")} er ${formatCount(students.length)} te weinig: ${named(students)} ${wouldLose(students)}.`;
}

function moreSeats({ seats, claimants, students }: Shortage): string {
  const undo = claimants.length > 0 ? ", haal de vaste of gegarandeerde school weg" : "";
  return `Maak er ${seatsOf(seats + students.length)} van${undo}, of geef ${agree(students, "één leerling", "evenveel leerlingen")} een andere vaste school waar plaats is.`;
}

function noWay(proven: boolean): string {
  return proven ? "Er is geen manier" : "Er is geen manier gevonden";
}

export const UPDATE_PROBLEMS: Translation<typeof ENGLISH> = {
  "bad-keep": ({ student, value }) => [
    `Bij leerling ${quote(student)} staat ${quote(value)} onder plaats behouden.`,
    "Schrijf ja of nee (in code true of false), of laat het leeg.",
  ],
  "lists-need-lottery": ({ method }) => [
    `${method} werkt niet met lotnummers en heeft dus geen wachtlijsten.`,
    "Laat ze weg: bij het bijwerken worden vrije plaatsen ook zonder wachtlijsten gevuld.",
  ],
  "lists-not-known": () => [
    "Bij da-mtb zijn de lotnummers per school alleen bekend uit de gepubliceerde wachtlijsten.",
    "Werk opnieuw bij, met die wachtlijsten erbij.",
  ],
  "result-of-other-input": () => [
    "Deze invoer geeft niet deze uitkomst.",
    "Gebruik de invoer waarmee de uitkomst is gemaakt.",
  ],

  "update-needs": ({ what }) =>
    what === "allocation"
      ? ["Bijwerken begint bij de gepubliceerde indeling.", "Geef die op."]
      : [
          `Bijwerken gaat met de ${what === "seed" ? "startcode" : "methode"} van de vorige indeling.`,
          "Geef die op, of het controlebewijs van die indeling.",
        ],
  "allocation-not-of-receipt": () => [
    "De indeling is niet die van dit controlebewijs.",
    "Gebruik de twee die bij elkaar horen. Is de indeling met opzet aangepast, geef dan de methode, de startcode en de opties op in plaats van het controlebewijs.",
  ],
  "numbers-not-of-receipt": () => [
    "De indeling heeft de plaatsen van dit controlebewijs, maar andere voorkeuren, lotnummers of rondes van na-aanmelding.",
    "Gebruik de indeling zoals schoolmatch die schreef, met alle kolommen. Is ze met opzet gewijzigd, geef dan methode, startcode en instellingen in plaats van het controlebewijs.",
  ],
  "not-as-drawn": ({ student, published, drawn }) => [
    `In de gepubliceerde indeling heeft leerling ${quote(student)} lotnummer ${published}, maar de startcode van het controlebewijs geeft ${drawn}.`,
    "Gebruik de indeling zoals schoolmatch die schreef. Zijn de lotnummers elders getrokken, zet ze dan ook bij de leerlingen van vandaag. Zijn ze met opzet gewijzigd, geef dan methode, startcode en instellingen in plaats van het controlebewijs.",
  ],
  "priorities-left-out": () => [
    "Bij de indeling van dit controlebewijs hoorde een voorrangslijst, en die ontbreekt nu. Vrije plaatsen zouden in een andere volgorde worden vergeven.",
    "Geef ook de voorrangslijst op.",
  ],
  "published-twice": ({ student }) => [
    `Leerling ${quote(student)} staat meer dan eens in de gepubliceerde indeling.`,
    "Laat één van de rijen staan.",
  ],
  "published-cell": ({ student, column, value }) => [
    `In de gepubliceerde indeling staat bij leerling ${quote(student)} ${value === "" ? "niets" : quote(value)} onder ${quote(column)}. Dat kan niet kloppen.`,
    "Gebruik de indeling zoals schoolmatch die heeft opgeslagen.",
  ],
  "nobody-in-common": ({ published, today }) => [
    `Geen van de huidige leerlingen staat in de gepubliceerde indeling. Daar staat bijvoorbeeld ${quote(published)}, en bij de huidige leerlingen ${quote(today)}.`,
    "Gebruik de indeling van deze leerlingen, en neem dezelfde kolom als toen om hen te herkennen.",
  ],
  "id-respelt": ({ published, today }) => [
    `In de gepubliceerde indeling staat leerling ${quote(published)}, en bij de huidige leerlingen ${quote(today)}. De een zou als afgemeld tellen en de ander als na-aanmelding.`,
    "Is het één leerling, schrijf het dan in beide bestanden hetzelfde. Geef anders de nieuwe leerling een duidelijk ander nummer.",
  ],

  "numbers-missing": () => [
    "De gepubliceerde indeling heeft geen lotnummers, en een nieuwe loting zou andere geven.",
    "Gebruik de indeling zoals schoolmatch die heeft opgeslagen, met de kolom lottery, en controleer de methode.",
  ],
  "number-changed": ({ student, published, today }) => [
    `Leerling ${quote(student)} heeft lotnummer ${today}, maar had bij de loting ${published}.`,
    `Maak er weer ${published} van.`,
  ],
  "late-number-too-low": ({ student, number, highest }) => [
    `Leerling ${quote(student)} is een na-aanmelding, en zou met lotnummer ${number} voorgaan op leerlingen die op tijd waren.`,
    `Geef een lotnummer boven ${highest}.`,
  ],
  "draw-unknown": ({ school }) => [
    `De eerste loting bepaalt wie een vrije plaats op ${quote(school)} krijgt. Bij da-mtb heeft elke school eigen lotnummers. Die staan niet in de indeling en zijn uit de huidige lijsten niet opnieuw te trekken.`,
    "Geef ook de gepubliceerde wachtlijsten op.",
  ],
  "not-waiting-lists": () => [
    "Hierin staan geen wachtlijsten.",
    "Gebruik de wachtlijsten zoals schoolmatch ze heeft opgeslagen.",
  ],
  "bad-waiting-entry": ({ entry }) => [
    `In de wachtlijsten staat ${quote(entry)}. Dat kan niet kloppen.`,
    "Gebruik de wachtlijsten zoals schoolmatch ze heeft opgeslagen.",
  ],
  "lists-of-other-draw": ({ student, school }) => [
    `De wachtlijsten horen niet bij de gepubliceerde indeling: zie leerling ${quote(student)} bij ${quote(school)}.`,
    "Gebruik de wachtlijsten die met deze indeling zijn gemaakt.",
  ],
  "no-draw-to-explain": () => [
    "Het is niet bekend welke indeling moet worden uitgelegd, en een nieuwe loting zou niet de gepubliceerde zijn.",
    "Geef het controlebewijs van die indeling op, of de startcode, methode en opties waarmee ze is gemaakt.",
  ],
  "student-withdrew": ({ student }) => [
    `Leerling ${quote(student)} was bij het bijwerken afgemeld.`,
    "Gebruik het vorige controlebewijs voor de plaats die deze leerling had.",
  ],
  "lists-needed": () => [
    "Bij het bijwerken zijn gepubliceerde wachtlijsten gebruikt.",
    "Geef die hier ook op.",
  ],

  "keep-against-rule": ({ student, promised }) => [
    `Leerling ${quote(student)} moet de huidige plaats behouden, maar heeft ${quote(promised)} als vaste of gegarandeerde school.`,
    "Haal een van beide weg.",
  ],
  "school-gone": ({ school, students, suggestion }) => [
    `${quote(school)} staat niet meer bij de scholen. ${losesSeat(students)}`,
    `${suggestion === undefined ? "Zet de school terug, ook op de lijsten, en geef haar 0 plaatsen als ze sluit" : `Heet de school nu ${quote(suggestion)}, gebruik dan in alle bestanden dezelfde naam`}. Of ${ELSEWHERE}.`,
  ],
  "seat-refused": ({ school, students }) => [
    `${quote(school)} weigert nu ${agree(students, "een leerling die al was", "leerlingen die al waren")} toegelaten. ${losesSeat(students)}`,
    `Haal de weigering weg. Of ${ELSEWHERE}.`,
  ],
  "seat-of-other-level": ({ school, students }) => [
    `${quote(school)} laat niet meer het niveau van al haar leerlingen toe. ${losesSeat(students)}`,
    `Verbeter het niveau. Of ${ELSEWHERE}.`,
  ],
  "seat-off-list": ({ school, students }) => [
    `${named(students, "Leerling")} ${wouldLose(students, ` op ${quote(school)}`)}: die school staat niet op de voorkeurslijst, en bij de scholen die er wel op staan is geen plaats.`,
    "Zet de school onderaan de lijst, of laat de overige leerlingen plaatsen als dat de eerste keer ook gebeurde. Is de plaats opgegeven, maak dan de school in de gepubliceerde indeling leeg.",
  ],
  "too-few-seats": (shortage) => [
    lacksSeats(quote(shortage.school), shortage),
    moreSeats(shortage),
  ],
  "too-few-shared-seats": (shortage) => [
    lacksSeats(`Instelling ${quote(shortage.institution)}`, shortage),
    moreSeats(shortage),
  ],
  "twins-stay-apart": ({ students, proven }) => [
    `${noWay(proven)} om de tweeling, ${named(students)}, op één school te krijgen zonder dat iemand een lagere voorkeur krijgt of een plaats verliest.`,
    "Voeg een plaats toe op de school van een van hen, en zorg dat die bij beiden op de lijst staat. Of merk hen niet langer aan als tweeling.",
  ],
  "twins-apart-in-line": ({ students }) => [
    `De tweeling, ${named(students)}, zou uit elkaar gaan, want de wachtlijsten geven hun samen geen school.`,
    "Geef hun dezelfde vaste school, en voeg daar een plaats toe als die vol is. Of merk hen niet langer aan als tweeling.",
  ],
  "made-by-lottery": ({ method }) => [
    `De gepubliceerde indeling heeft lotnummers en is dus geloot, en ${method} zou de wachtlijsten daarvan niet volgen.`,
    `Kies die loting als methode, of geef het controlebewijs van de indeling op. Wilt u toch ${method} gebruiken, haal dan de lotnummers uit een kopie van de indeling.`,
  ],
  "minimum-out-of-reach": ({ school, students, minimum, proven }) => [
    `${quote(school)} houdt ${countOf(students.length, "leerling", "leerlingen")} over, minder dan het minimumaantal van ${formatCount(minimum)}. ${noWay(proven)} om de school aan te vullen of te sluiten zonder dat iemand een lagere voorkeur krijgt. ${named(students, "Leerling")} ${wouldLose(students)} als de school sluit.`,
    `Verlaag het minimumaantal tot ${formatCount(students.length)}, of geef leerlingen een vaste school om deze school te vullen of leeg te maken.`,
  ],
  "reserved-seats-at-stake": ({ school, group }) => [
    `Er is geen manier gevonden om de wijzigingen te verwerken en ook de plaatsen vrij te houden die ${quote(school)} reserveert voor de groep ${quote(group)}.`,
    "Voeg daar een plaats toe, of reserveer er minder.",
  ],
  "priority-at-stake": ({ school, students, admitted }) => [
    `Er is geen manier gevonden om de wijzigingen te verwerken en ook de voorrang aan te houden. ${quote(school)} zou ${named(admitted)} moeten toelaten, en ${named(students)} met meer voorrang moeten passeren.`,
    `Voeg daar plaatsen toe, of maak het de vaste school van ${named(admitted)}.`,
  ],
};
