// One market in many dresses: each must read as the clean one, or be refused.
import fc from "fast-check";
import Papa from "papaparse";
import { expect, test } from "vitest";
import { timesChosen } from "../src/entries/private/editing.js";
import { readDraft } from "../src/entries/private/files.js";
import { InputError } from "../src/index.js";
import { drop } from "./support/drafts.js";
import { file, read } from "./support/files.js";

const SCHOOL_NAMES = [
  ["Noord", "Zuid", "West", "Oost", "Centrum"],
  ["School 1", "School 2", "School 3", "School 4", "School 5"],
  ["Art, Craft", "Art", "Théâtre", "Chess (new)", "First Aid"],
  ["101", "102", "205", "206", "300"],
  ["A", "B", "C", "D", "E"],
  ["Groep", "Level", "Twins", "Rank", "Lot"],
  ["美術", "音楽", "Σκάκι", "Танцы", "Żeglarstwo"],
];
const FIRST_NAMES = ["Anna", "Bram", "Anna", "Dewi", "Eli", "Bram", "Gül", "Hugo"];
const LAST_NAMES = ["Smit", "Smit", "Bos", "Bos", "Kaya", "Vos", "Roy", "de Wit"];

const PLACES = [
  (n) => `choice${n}`,
  (n) => `Keuze ${n}${n > 1 ? " (optioneel)" : ""}`,
  (n) => `What is your ${["first", "second", "third", "fourth", "fifth"][n - 1]} choice?`,
  (n) => `${n + 3}. Kies je school [${n}e keuze]`,
  (n) => ["Erstwunsch", "Zweitwunsch", "Drittwunsch", "Viertwunsch", "Fünftwunsch"][n - 1],
  (n) => `${n}${n === 1 ? "er" : "ème"} vœu`,
  (n) => `${["Primera", "Segunda", "Tercera", "Cuarta", "Quinta"][n - 1]} opción`,
  (n) => `第${n}希望`,
  (n) => `Q7_${n}`,
];
const UNNUMBERED = (n) => ["Top pick", "Backup", "Otherwise", "Or else", "Last resort"][n - 1];
const RANKS = [String, (n) => `${n}.0`, (n) => `${n}e keuze`, (n) => `Wunsch ${n}`];
const QUESTIONS = [String, (name) => `Rank them [${name}]`, (name) => `Rank them - ${name}`];

const IDS = [
  { student: (n) => `s${n}` },
  { Leerlingnummer: (n) => `${9000 + n}` },
  { "Adresse e-mail": (n) => `pupil${n}@example.org` },
  { Vorname: (n) => FIRST_NAMES[n], Nachname: (n) => LAST_NAMES[n] },
  { Μαθητής: (n) => `${FIRST_NAMES[n]} ${LAST_NAMES[n]}` },
];

/** Columns that a careless reader would take for something. */
const DISTRACTIONS = {
  Tijdstempel: (n) => `1-3-2027 10:0${n}:00`,
  Leerjaar: (n) => 1 + (n % 2),
  "Previous school": (n, names) => names[(n * 2) % names.length],
  "Why your first choice?": (n, names) => `I like ${names[n % names.length]}`,
  Remarks: (n) => (n % 3 === 0 ? "none; thanks" : ""),
};

const LAYOUTS = {
  numbered: ({ lists, pick, names, shuffled }) => {
    const [header, none] = [pick(PLACES), pick(["", "0", "geen keuze", "-"])];
    const columns = names.map((_, place) => [header(place + 1), (n) => lists[n][place] ?? none]);
    return shuffled(columns);
  },
  unnumbered: ({ lists, names }) =>
    names.map((_, place) => [UNNUMBERED(place + 1), (n) => lists[n][place] ?? ""]),
  cell: ({ lists, pick }) => {
    const [separator, end] = pick([
      [";", ";"],
      [", ", ""],
      [" > ", ""],
      ["\n", ""],
    ]);
    return [[pick(["Rank them", "Sortiere", "順位"]), (n) => lists[n].join(separator) + end]];
  },
  grid: ({ lists, names, pick, shuffled }) => {
    const [question, rank, none] = [pick(QUESTIONS), pick(RANKS), pick(["", "0", "x"])];
    const cell = (name, n) => (lists[n].includes(name) ? rank(lists[n].indexOf(name) + 1) : none);
    return shuffled(names.map((name) => [question(name), (n) => cell(name, n)]));
  },
};

function dress(names, lists, layout, draws) {
  const next = () => draws.next().value;
  const pick = (options) => options[next() % options.length];
  const shuffled = (items) =>
    items
      .map((item) => [next(), item])
      .sort(([one], [other]) => one - other)
      .map(([, item]) => item);
  const save = (rows) =>
    Papa.unparse([...pick([[], [], [["Export 2027"], [""]]]), ...rows], {
      delimiter: pick([",", ";", "\t"]),
    });
  const [before, after] = [0, 1].map(() =>
    next() % 2 ? [pick(Object.entries(DISTRACTIONS))] : [],
  );
  const columns = [...before, ...Object.entries(pick(IDS))];
  const cellsOf = (some, n) => some.map(([, cell]) => cell(n, names));
  let students: unknown[][];
  if (layout === "long") {
    const headers = pick([
      ["school", "rank"],
      ["Kurs", "Priorität"],
      ["Atelier", "Ordre"],
      ["講座", "順位"],
    ]);
    const rows = lists.flatMap((list, n) =>
      list.map((school, place) => [...cellsOf(columns, n), school, place + 1]),
    );
    students = [[...columns.map(([header]) => header), ...headers], ...rows];
  } else {
    columns.push(...LAYOUTS[layout]({ lists, names, pick, shuffled }));
    if (after[0]?.[0] !== before[0]?.[0]) columns.push(...after);
    students = [columns.map(([header]) => header), ...lists.map((_, n) => cellsOf(columns, n))];
  }
  const [name, seats] = pick([
    ["school", "capacity"],
    ["Kurs", "Max. Teilnehmer"],
    ["Taller", "Plazas"],
  ]);
  const schoolColumns = shuffled([
    [name, (n) => names[n]],
    [seats, (n) => 10 + n],
    ...pick([[], [["Nr", (n) => n + 1]], [["Teacher", (n) => `${LAST_NAMES[n]} ${n}`]]]),
  ]);
  const schools = [
    schoolColumns.map(([header]) => header),
    ...names.map((_, n) => cellsOf(schoolColumns, n)),
  ];
  return { schools: save(schools), students: save(students) };
}

const markets = fc.constantFrom(...SCHOOL_NAMES).chain((names) =>
  fc.record({
    names: fc.constant(names),
    lists: fc.array(fc.shuffledSubarray(names, { minLength: 1 }), {
      minLength: 3,
      maxLength: 8,
      size: "max",
    }),
    draws: fc.infiniteStream(fc.noBias(fc.nat(1_000_000))),
  }),
);

const RUNS = Number(process.env.DRESSES ?? 100);

test.each([...Object.keys(LAYOUTS), "long"])(
  "a market dressed as %s reads as the clean one, or is refused",
  async (layout) => {
    let refused = 0;
    await fc.assert(
      fc.asyncProperty(markets, async ({ names, lists, draws }) => {
        const files = dress(names, lists, layout, draws);
        const result = await read(files).catch((error) => {
          if (!(error instanceof InputError)) throw error;
        });
        if (!result) return void refused++;
        const { schools, students } = result.input;
        const shown = `${files.schools}\n\n${files.students}\n`;
        expect(students.map(({ choices }) => choices.join("|")).join("\n"), shown).toBe(
          lists.map((list) => list.join("|")).join("\n"),
        );
        expect(
          schools.map(({ id, capacity }) => [id, capacity]),
          shown,
        ).toEqual(names.map((id, n) => [id, 10 + n]));
      }),
      { numRuns: RUNS, endOnFailure: true },
    );
    // Refusing everything would pass too.
    expect(refused / RUNS).toBeLessThan(0.3);
  },
);

test.each([...Object.keys(LAYOUTS), "long"])(
  "as tables with roles, a market dressed as %s reads as its files do, and mostly also without its schools",
  async (layout) => {
    let unfound = 0;
    await fc.assert(
      fc.asyncProperty(markets, async ({ names, lists, draws }) => {
        const files = dress(names, lists, layout, draws);
        const [schools, students] = ["schools", "students"].map((content) => ({
          ...file(`${content}.csv`, files[content]),
          content,
        }));
        const inputOf = (reading) =>
          reading.then(
            ({ input }) => input,
            (error) => (error instanceof InputError ? undefined : Promise.reject(error)),
          );
        const expected = await inputOf(read(files, { carry: true }));
        const { draft } = await drop([schools, students]);
        if (expected) expect(await inputOf(readDraft(draft)), files.students).toEqual(expected);
        const found = [...timesChosen((await drop([students])).draft)].filter(([, times]) => times);
        const listed = new Set(lists.flat());
        if (found.length !== listed.size || found.some(([name]) => !listed.has(name))) unfound++;
      }),
      { numRuns: RUNS / 5, endOnFailure: true, seed: 16 },
    );
    // A few rows say little under headers that say nothing.
    expect(unfound / (RUNS / 5)).toBeLessThan(layout === "unnumbered" ? 0.5 : 0.25);
  },
);
