import { read as readBook, utils } from "@e965/xlsx";
import Papa from "papaparse";
import { describe, expect, test } from "vitest";
import { decide } from "../src/entries/private/decisions.js";
import { byHandList, classLists, waitingListsFile } from "../src/entries/private/documents.js";
import { writeByHandList, writeClassLists, writeWaitingLists } from "../src/formats.js";
import { allocate, audit } from "../src/index.js";
import { rowsOf, ruledDecisions } from "./support/documents.js";
import { messageOf } from "./support/files.js";

const textOf = (bytes) => new TextDecoder().decode(bytes);
const recordsOf = (bytes) =>
  Papa.parse<Record<string, string>>(textOf(bytes), { header: true, skipEmptyLines: true }).data;

function sheetsOf(bytes) {
  const { SheetNames, Sheets } = readBook(bytes);
  return new Map(
    SheetNames.map((name) => [name, utils.sheet_to_json(Sheets[name], { header: 1 })]),
  );
}

const child = (id, name, list, more = {}) => ({
  id,
  choices: list.split(" "),
  lottery: Number(id),
  extra: { Naam: name },
  ...more,
});
const town = {
  schools: [
    { id: "Zuid", capacity: 2 },
    { id: "Noord", capacity: 1 },
    { id: "West", capacity: 3 },
    { id: "Oost", capacity: 4, levels: ["vwo"] },
  ],
  students: [
    child("1", "Jan de Vries", "Zuid", { level: "havo" }),
    child("2", "Noor van der Berg", "Zuid", { level: "vwo" }),
    child("3", "=Sem", "Zuid Noord", { level: "havo" }),
    child("4", "Eva Smit", "Zuid", { level: "havo" }),
  ],
};
const DRAW = { method: "da-stb", seed: 1 } as const;
const DUTCH = { language: "nl", csvSeparator: ";" } as const;

test("class lists go by school and surname, with the unplaced last", async () => {
  const result = await allocate(town, DRAW);
  expect(textOf(await writeClassLists(town, result, DUTCH)).split("\n")).toEqual([
    "School;Nr.;Naam;Leerling;Niveau;Voorkeur",
    "Noord;1;'=Sem;3;havo;2",
    "Zuid;1;Noor van der Berg;2;vwo;1",
    "Zuid;2;Jan de Vries;1;havo;1",
    "Niet geplaatst;1;Eva Smit;4;havo;",
    "",
  ]);
  const sheets = sheetsOf(await writeClassLists(town, result, { format: "xlsx" }));
  expect([...sheets.keys()]).toEqual(["All students", "Noord", "Zuid", "Not placed"]);
  expect(sheets.get("Noord")[1]).toEqual(["Noord", 1, "=Sem", "3", "havo", 2]);
  const page = textOf(await writeClassLists(town, result, { format: "html", language: "nl" }));
  expect(page).toContain("<h1>Zuid</h1><p>2 leerlingen, 2 plaatsen</p>");
  expect(rowsOf(page).map((row) => row[2])).toEqual(["3", "2", "1", "4"]);
});

test("waiting lists have the last number admitted, also where nobody waits", async () => {
  const result = await allocate(town, DRAW);
  expect(textOf(await writeWaitingLists(town, result)).split("\n")).toEqual([
    "School,Place in line,Name,Student,Level,Choice,Lottery number,Placed at,Last number admitted",
    "Noord,,,,,,,,3",
    "Zuid,1,'=Sem,3,havo,1,3,Noord,2",
    "Zuid,2,Eva Smit,4,havo,1,4,Not placed,2",
    "",
  ]);
  const sheets = sheetsOf(
    await writeWaitingLists(town, result, { format: "xlsx", language: "nl" }),
  );
  expect([...sheets.keys()]).toEqual(["Wachtlijsten", "Laatst geplaatst", "Zuid"]);
  expect(sheets.get("Laatst geplaatst").slice(1)).toEqual([
    ["Noord", 0, 3],
    ["Zuid", 2, 2],
  ]);
  const unnumbered = { ...town, students: town.students.map(({ lottery: _, ...one }) => one) };
  const optimum = await allocate(unnumbered, { method: "optimal" });
  expect(await messageOf(writeWaitingLists(unnumbered, optimum))).toContain("has no waiting lists");
});

test("the by-hand list has each student's list, and the schools that would take them", async () => {
  const result = await allocate(town, DRAW);
  expect(textOf(await writeByHandList(town, result, DUTCH))).toBe(
    "Naam;Leerling;Niveau;Lotnummer;1e voorkeur;Scholen met plaats\nEva Smit;4;havo;4;Zuid;West (3)\n",
  );
  for (const [completeList, ids] of [
    [1, ["4"]],
    [2, []],
  ] as const) {
    const city = await allocate(town, { ...DRAW, method: "amsterdam", completeList });
    expect(recordsOf(await writeByHandList(town, city)).map((row) => row.Student)).toEqual(ids);
  }
});

test("under all rules, the lists hold the result, and a seat that they offer passes the audit", async () => {
  let offers = 0;
  for await (const decision of ruledDecisions(32, ["genetic", "optimal", "da-stb", "boston"])) {
    const { input, result } = decision;
    const listed = recordsOf(await classLists(decision, "csv")).map((row) => [
      row.Student,
      row.School,
    ]);
    const placed = result.allocation.map(({ student, school }) => [
      student,
      school ?? "Not placed",
    ]);
    expect(listed.sort()).toEqual(placed.sort());

    const entries = decision.waitingLists()?.entries;
    if (entries) {
      const waiting = recordsOf(await waitingListsFile(decision, "csv")).filter(
        (row) => row.Student,
      );
      expect(waiting.map((row) => [row.School, +row["Place in line"], row.Student])).toEqual(
        entries.map(({ school, place, student }) => [school, place, student]),
      );
    }

    const { onlyRanked, twinsRule } = result.summary.options;
    for (const row of recordsOf(await byHandList(decision, "csv"))) {
      const label =
        twinsRule !== "may-part" && input.students.find(({ id }) => id === row.Student).twins;
      const set = input.students.filter(
        ({ id, twins }) => id === row.Student || (label && twins === label),
      );
      // An audit cannot tell whether twins above a capacity took the last free seat.
      if (twinsRule === "over-capacity") continue;
      const isPossible = ({ id: school }) => {
        const moved = result.allocation.map((place) =>
          set.some(({ id }) => id === place.student) ? { student: place.student, school } : place,
        );
        return audit(input, moved, { onlyRanked, placeRest: true }).possible;
      };
      const offered = row["Schools with a seat"].match(/s\d/g) ?? [];
      expect(offered.sort()).toEqual(input.schools.filter(isPossible).map(({ id }) => id));
      offers += offered.length;
    }
  }
  expect(offers).toBeGreaterThan(20);
});

describe("a workbook", () => {
  const bookOf = async (names) => {
    const input = {
      schools: names.map((id) => ({ id, capacity: 1 })),
      students: names.map((id, number) => ({ id: `${number}`, choices: [id] })),
    };
    return sheetsOf(await classLists(await decide(input, DRAW), "xlsx"));
  };

  test("gives every school a sheet under a name that Excel accepts", async () => {
    const long = (middle) => `Montessori Lyceum Amsterdam ${middle} afdeling havo/vwo`;
    const names = [
      long("Oost"),
      long("West"),
      "a/b",
      "A\\B",
      "[?]",
      "***",
      "'t Kompas'",
      "History",
    ];
    names.push("All students", "7", "R&D <lab>", "😀".repeat(40), "_x0041_");
    const [all, ...sheets] = await bookOf(names);
    expect(all[0]).toBe("All students");
    expect(sheets.map(([, rows]) => rows[1][0]).sort()).toEqual(names.toSorted());
    const tabs = [all, ...sheets].map(([name]) => name);
    expect(new Set(tabs.map((name) => name.toLowerCase())).size).toBe(names.length + 1);
    for (const name of tabs) {
      expect(name).not.toMatch(/[[\]:*?/\\]|^'|'$|^History$|^$|\p{Cs}/u);
      expect(name.length).toBeLessThanOrEqual(31);
    }
    expect(tabs).toContain("R&D <lab>");
  });

  test("has one sheet where there are too many schools for tabs", async () => {
    const sheets = await bookOf(Array.from({ length: 251 }, (_, number) => `School ${number}`));
    expect([...sheets.values()].map((rows) => rows.length)).toEqual([252]);
  });
});

test("an unknown format is refused", async () => {
  const result = await allocate(town, DRAW);
  const written = writeByHandList(town, result, { format: "html" as never });
  expect(await messageOf(written)).toContain("csv or xlsx");
});
