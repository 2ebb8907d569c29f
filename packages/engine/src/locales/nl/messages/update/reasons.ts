import type { Translation } from "../../../../base/message.js";
import type { UPDATE_REASONS as ENGLISH } from "../../../en/messages/update/reasons.js";
import { countOf, formatCount, listWith, quote } from "../phrases.js";

function gaveSeats(seats: number): string {
  return `De school is vol. Bij het bijwerken ${seats === 1 ? "ging" : "gingen"} ${countOf(seats, "plaats", "plaatsen")} naar`;
}

export const UPDATE_REASONS: Translation<typeof ENGLISH> = {
  withdrew: () => "De leerling is afgemeld.",
  "came-late": () => "De leerling is aangemeld nadat de indeling was gepubliceerd.",
  "no-seat-to-give": () => "Geen van de scholen op de voorkeurslijst had een plaats te vergeven.",
  "could-not-stay": ({ school }) => `De leerling kon niet op ${school} blijven.`,
  "dropped-school": ({ school }) => `${school} staat nu niet op de voorkeurslijst.`,
  "seat-came-free": ({ school, withdrew, moved }) =>
    `Op ${school} ${listWith("en", [
      ...(withdrew > 0
        ? [
            `${withdrew === 1 ? "is" : "zijn"} ${countOf(withdrew, "leerling", "leerlingen")} afgemeld`,
          ]
        : []),
      ...(moved > 0
        ? [
            `${moved === 1 ? "is" : "zijn"} ${countOf(moved, "leerling", "leerlingen")} naar een andere school gegaan`,
          ]
        : []),
    ])}.`,
  "seat-was-free": ({ school }) => `Op ${school} was plaats.`,
  "other-seats-too": () =>
    "De school had ook andere plaatsen te vergeven: nieuwe, of plaatsen die nog vrij waren.",
  "next-in-line": () => "Deze leerling was op de wachtlijst aan de beurt.",
  "first-with-room": () =>
    "Deze leerling was de eerste op de wachtlijst voor wie er plaats was. Een tweeling die ervoor staat, houdt haar beurt.",
  "next-of-group": ({ group }) =>
    `De plaats is gereserveerd voor de groep ${quote(group)}, en van die groep was deze leerling op de wachtlijst aan de beurt.`,
  "got-extra-seat": ({ school }) =>
    `De leerling heeft een volledige lijst en had geen plaats, en ${school} kon nog een extra plaats maken.`,
  "best-for-all": ({ priority }) =>
    `Dit hoort bij de beste verdeling van de plaatsen die is gevonden zonder dat iemand erop achteruitgaat${priority ? " of ondanks voorrang wordt gepasseerd" : ""}.`,
  "ranked-alike": () => "De leerling had voor beide scholen dezelfde voorkeur.",
  "place-unchanged": () => "De leerling heeft dezelfde plaats als in de gepubliceerde indeling.",

  "keeps-place": () => "Voor deze leerling is gevraagd om niets te veranderen.",
  "nothing-changed": () => "Er is niets gewijzigd sinds de indeling is gepubliceerd.",
  "seats-stay-taken": () =>
    "De school is vol met leerlingen die hun plaats al hadden, en bij het bijwerken verliest niemand een plaats.",
  "seats-went-by-line": ({ seats }) =>
    `${gaveSeats(seats)} ${seats === 1 ? "een leerling die voorging" : "leerlingen die voorgingen"}.`,
  "seats-went-elsewhere": ({ seats }) =>
    `${gaveSeats(seats)} ${seats === 1 ? "een andere leerling" : "andere leerlingen"}.`,
  "seats-went-by-priority": ({ seats }) =>
    `${gaveSeats(seats)} ${seats === 1 ? "een leerling" : "leerlingen"} met meer voorrang.`,
  "gave-promised": ({ seats }) =>
    `Als vaste of gegarandeerde school moest zij ${countOf(seats, "plaats", "plaatsen")} geven.`,
  "gave-reserved": ({ seats }) =>
    `${countOf(seats, "plaats was", "plaatsen waren")} gereserveerd voor een groep waar deze leerling niet bij hoort.`,
  "gave-extra": ({ seats }) =>
    `${countOf(seats, "plaats was", "plaatsen waren")} extra. Extra plaatsen gaan niet volgens de reservelijst, maar op lotnummer naar niet geplaatste leerlingen met een volledige lijst.`,
  "no-gain-in-move": ({ proven, priority }) =>
    `Er ${proven ? "bestaat geen betere indeling" : "is geen betere indeling gevonden"} met deze leerling op die school, waarin ${priority ? "de voorrang en " : ""}alle regels gelden en niemand erop achteruitgaat.`,
  "stays-closed": ({ minimum }) =>
    `De school heeft geen leerlingen, en gaat pas open bij minstens ${formatCount(minimum)}.`,
  "twins-go-together": () => "Een tweeling wisselt alleen samen van school.",
  "twin-cannot-move": () =>
    "Een tweeling schuift alleen samen door. De ander kan er niet terecht, heeft de school lager op de lijst, of wil blijven.",
  "place-in-line": ({ place }) =>
    `Deze leerling staat op nummer ${formatCount(place)} van de wachtlijst.`,
};
