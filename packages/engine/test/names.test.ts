import { describe, expect, test } from "vitest";
import { inFilingOrder, nameColumns, namer } from "../src/entries/private/documents.js";
import { localeOf } from "../src/locales/index.js";
import { messageOf, read } from "./support/files.js";

const FIRST = ["Anna", "Bram", "Chloé", "Daan"];
const LAST = ["Visser", "Smit", "Bakker", "Mulder"];
const WHOLE = FIRST.map((first, row) => `${first} ${LAST[row]}`);
const INFIX = ["", "de", "", ""];

function studentsWith(columns, ids = ["1", "2", "3", "4"]) {
  const extraAt = (row) =>
    Object.fromEntries(Object.entries(columns).map(([title, cells]) => [title, cells[row]]));
  return { students: ids.map((id, row) => ({ id, choices: [], extra: extraAt(row) })) };
}

describe("the guess", () => {
  test.each([
    "Name",
    "Full name",
    "Student name",
    "StudentName",
    "Child's name",
    "1. What is your child’s full name?",
    "What is your name?",
    "First and last name",
    "Name (as in the passport)",
    "Leerling",
    "Leerlingnaam",
    "Naam zoon/dochter",
    "Voor- en achternaam van uw kind",
    "Hoe heet je?",
    "Name des Kindes",
    "Vor- und Nachname",
    "Wie heißt Ihr Kind?",
    "Name der Schülerin / des Schülers",
  ])("takes %j for the whole name", (header) => {
    expect(nameColumns(studentsWith({ Remark: LAST, [header]: WHOLE }))).toEqual([header]);
  });

  test.each([
    "Parent name",
    "Name (parent)",
    "Name (grandma)",
    "Name of the child's mother",
    "Name of a friend",
    "Name of a student you want to be with",
    "Sibling's first name",
    "Name of current school",
    "Username",
    "Name 2",
    "Uw naam",
    "Naam ouder/verzorger",
    "Achternaam moeder",
    "Naam broer of zus",
    "Naam basisschool",
    "Naam huisarts",
    "Naam kind (broer of zus op school)",
    "Ihr Name",
    "Name der Grundschule",
    "Name des Geschwisterkindes",
  ])("leaves %j alone", (header) => {
    expect(nameColumns(studentsWith({ [header]: WHOLE }))).toEqual([]);
  });

  test.each([
    [
      { Achternaam: LAST, Tussenvoegsel: INFIX, Roepnaam: FIRST },
      "Roepnaam|Tussenvoegsel|Achternaam",
    ],
    [{ Name: LAST, Vorname: FIRST }, "Vorname|Name"],
    [{ Naam: WHOLE, Roepnaam: FIRST }, "Naam"],
    [{ Name: FIRST, Surname: LAST }, "Name|Surname"],
    [
      { "Child [First name]": FIRST, "Child [Surname]": LAST },
      "Child [First name]|Child [Surname]",
    ],
    [{ Name: WHOLE, "Child's name": WHOLE }, "Child's name"],
    [{ Voornaam: FIRST, Achternaam: LAST, "Naam kind": WHOLE }, "Naam kind"],
    [{ "Voornaam kind": FIRST, Achternaam: LAST }, "Voornaam kind|Achternaam"],
    [{ Voornaam: FIRST, Achternaam: LAST, "Voornaam kind": FIRST }, "Voornaam kind"],
    [{ "Your name": WHOLE, "Does your child swim?": LAST }, ""],
    [{ Name: WHOLE, "Does your child swim?": LAST }, "Name"],
    [{ Naam: WHOLE, "Naam (column F)": WHOLE }, ""],
    [{ Student: ["yes", "no", "yes", "no"] }, ""],
    [{ Name: ["a@b.nl", "c@d.nl", "e@f.nl", "g@h.nl"] }, ""],
  ])("reads %j as %j", (columns, expected) => {
    expect(nameColumns(studentsWith(columns)).join("|")).toBe(expected);
  });

  test("finds none where the id is the name", () => {
    expect(nameColumns(studentsWith({ Roepnaam: FIRST }, WHOLE))).toEqual([]);
    expect(nameColumns({ students: [] })).toEqual([]);
  });

  test("needs no more than one student", () => {
    expect(nameColumns(studentsWith({ Student: WHOLE }, ["1"]))).toEqual(["Student"]);
  });

  test("works on what the reader carries", async () => {
    const students =
      "Leerlingnummer;Naam ouder;Achternaam;Tussenvoegsel;Voornaam;Keuze 1\n7;P. Smit;Berg;van der;Noor;Oost\n8;A. Kok;Kok;-; Sem ;Oost\n9;B. Bos;;;;Oost\n";
    const { input } = await read({ students }, { carry: true });
    expect(input.students.map(namer(input))).toEqual(["Noor van der Berg", "Sem Kok", "9"]);
  });
});

test("names that are given overrule the guess, and must exist", async () => {
  const input = studentsWith({ Name: WHOLE, Alias: FIRST, Clan: LAST });
  expect(namer(input, ["clan", "Alias"])(input.students[0])).toBe("Visser Anna");
  expect(namer(input, [])(input.students[0])).toBe("1");
  expect(await messageOf((async () => namer(input, ["Alais"]))())).toContain(
    'Did you mean "Alias"?',
  );
});

describe("the filing order", () => {
  const filed = (ids, language) => {
    const students = ids.map((id) => ({ id, choices: [] }));
    return inFilingOrder({ students }, localeOf(language), undefined, students).map(({ id }) => id);
  };
  const names = [
    "Zoë van der Berg",
    "Al Zwart",
    "Eva Özdemir",
    "Smit, Bo",
    "Jan de Vries",
    "Cas Peters",
  ];

  test("goes by surname, and in Dutch passes over a tussenvoegsel", () => {
    expect(filed(names, "nl").join("|")).toBe(
      "Zoë van der Berg|Eva Özdemir|Cas Peters|Smit, Bo|Jan de Vries|Al Zwart",
    );
    expect(filed(names, "en").join("|")).toBe(
      "Jan de Vries|Eva Özdemir|Cas Peters|Smit, Bo|Zoë van der Berg|Al Zwart",
    );
  });

  test("takes a surname from its own column whole, and numbers by their value", () => {
    const input = studentsWith({
      Surname: ["Lopez", "Garcia Zapata", "Lopez", "Haas"],
      "First name": ["Zoe", "Ana", "Bo", "Al"],
    });
    const order = inFilingOrder(input, localeOf("en"), undefined, input.students);
    expect(order.map(({ id }) => id)).toEqual(["2", "4", "3", "1"]);
    expect(filed(["s10", "s9", "s100"], "en")).toEqual(["s9", "s10", "s100"]);
  });
});
