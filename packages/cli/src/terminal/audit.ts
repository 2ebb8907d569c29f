import type {
  Audit,
  ImpossibleAudit,
  LevelMeasures,
  Move,
  PossibleAudit,
  SchoolMeasures,
} from "@schoolmatch/engine";
import { byDemand } from "@schoolmatch/engine/private/charts";
import {
  countOf,
  formatCount,
  formatDecimal,
  formatPercent,
  inEnglish,
  listWith,
  MEASURE_TITLES,
} from "@schoolmatch/engine/private/words";
import { outcomeFacts, rankChart, someNames } from "./summary.js";
import { type Column, facts, table } from "./table.js";
import { styled, wrap } from "./text.js";

const FEW_OFFENDERS = 5;
const FEW_SCHOOLS = 15;
const FEW_VIOLATIONS = 50;

type Part = LevelMeasures | SchoolMeasures;

const count = <Item>(title: string, value: (item: Item) => number): Column<Item> => ({
  title,
  cell: (item) => formatCount(value(item)),
});

const PART_COLUMNS: readonly Column<Part>[] = [
  { title: MEASURE_TITLES.meanRank.column, cell: ({ meanRank }) => formatDecimal(meanRank, 2) },
  { title: "Top 1", cell: ({ top1 }) => formatPercent(top1) },
  { title: "Top 3", cell: ({ top3 }) => formatPercent(top3) },
  { title: MEASURE_TITLES.worstRank.column, cell: ({ worstRank }) => formatDecimal(worstRank, 0) },
  count(MEASURE_TITLES.inSwaps.column, ({ inSwaps }) => inSwaps),
  count(MEASURE_TITLES.inLongerCycles.column, ({ inLongerCycles }) => inLongerCycles),
  count(MEASURE_TITLES.justifiedEnvy.column, ({ justifiedEnvy }) => justifiedEnvy),
];

const LEVEL_COLUMNS: readonly Column<LevelMeasures>[] = [
  { title: "Level", left: true, cell: ({ level }) => level ?? "(none)" },
  count("Students", ({ students }) => students),
  count(MEASURE_TITLES.unplaced.column, ({ unplaced }) => unplaced),
  ...PART_COLUMNS,
];

const SCHOOL_COLUMNS: readonly Column<SchoolMeasures>[] = [
  { title: "School", left: true, cell: ({ school }) => school },
  count("Seats", ({ capacity }) => capacity),
  count("First\nchoices", ({ firstChoices }) => firstChoices),
  count("Placed", ({ students }) => students),
  count("Wasted", ({ wastedSeats }) => wastedSeats),
  ...PART_COLUMNS,
];

export function auditLines(audit: Audit, all: boolean): string[] {
  if (!audit.possible) return impossibleLines(audit, all);
  const ranked = byDemand(audit.bySchool);
  const schools = all ? ranked : ranked.slice(0, FEW_SCHOOLS);
  return [
    styled("green", "The allocation is possible."),
    "",
    ...facts([
      ...outcomeFacts(audit),
      ["Closed", audit.closedSchools && inEnglish.schoolsClosed(audit.closedSchools)],
      ["Bound", audit.gap !== 0 && describeBound(audit)],
      ...complaintFacts(audit),
    ]),
    ...rankChart(audit),
    ...offenderLines(audit, all ? Infinity : FEW_OFFENDERS),
    ...(audit.byLevel.length > 0 ? ["", ...table(LEVEL_COLUMNS, audit.byLevel)] : []),
    "",
    ...table(SCHOOL_COLUMNS, schools),
    ...leftOut(ranked.length - schools.length, "less wanted school"),
  ];
}

function impossibleLines({ violations }: ImpossibleAudit, all: boolean): string[] {
  const messages = violations.map(({ message }) => message);

  const crowded = violations.some(({ kind }) => kind === "over-capacity");
  return [
    styled("red", `The allocation is impossible: ${countOf(violations.length, "fault")}.`),
    ...bullets(messages, all ? Infinity : FEW_VIOLATIONS),
    ...(crowded
      ? ["", ...wrap("If schools may add seats, as under amsterdam, give --extra-seats 4.")]
      : []),
    ...(violations.every(({ kind }) => kind === "not-listed")
      ? ["", ...wrap("If the unplaced may get seats that they did not choose, give --place-rest.")]
      : []),
  ];
}

/** A gap here may be none to the method that made the allocation. */
function describeBound(audit: PossibleAudit): string {
  const { boundKeeps = [], splitTwins, terms, closedSchools } = audit;
  const twins = boundKeeps.includes("twins")
    ? " keeps twins together, and"
    : splitTwins.length > 0
      ? " lets twins be split, and"
      : "";
  const solver =
    terms.friends + terms.balance > 0 || closedSchools ? " So may that of its solver." : "";
  return `It${twins} counts no priority or floors. That of allocate counts priority and --no-worse-than, and so may be higher.${solver}`;
}

function complaintFacts(audit: PossibleAudit): [string, string][] {
  const students = (number: number): string => countOf(number, "student");
  return [
    [
      "Wasted seats",
      `${formatCount(audit.wastedSeats)}, which ${students(audit.belowFreeSeat)} would rather have`,
    ],
    [
      "Swaps",
      `${countOf(audit.swapPairs, "pair")} would both gain, among ${students(audit.inSwaps)}${audit.blockedSwapPairs > 0 ? `; ${formatCount(audit.blockedSwapPairs)} blocked on purpose` : ""}`,
    ],
    [
      "Longer cycles",
      `${students(audit.inLongerCycles)} could gain only in an exchange of three or more`,
    ],
    [
      "Justified envy",
      `${students(audit.justifiedEnvy)} passed over for someone of a weaker priority class`,
    ],
  ];
}

function offenderLines({ offenders }: PossibleAudit, most: number): string[] {
  const names = (students: readonly string[]): string => someNames(students, most);
  const step = ({ student, from, to }: Move): string => `${student} from ${from} to ${to}`;
  const sections: Record<string, string[]> = {
    "Wasted seats": offenders.wastedSeats.map(
      ({ school, freeSeats, students, blocked, blockedBy }) =>
        `${school} has ${countOf(freeSeats, "free seat")}, wanted by ${names(students)}${onPurpose(blockedBy, blocked, students.length)}`,
    ),
    Swaps: offenders.swaps.map(
      ({ schools, students, blocked, blockedBy }) =>
        `${names(students[0])} at ${schools[0]}, with ${names(students[1])} at ${schools[1]}${onPurpose(blockedBy, blocked, students[0].length * students[1].length)}`,
    ),
    "Longer cycles": [
      ...(offenders.inLongerCycles.length > 0
        ? [`Students: ${names(offenders.inLongerCycles)}`]
        : []),
      ...offenders.cycles.map(
        ({ moves, blockedBy }) =>
          `For example ${moves.map(step).join(", ")}${onPurpose(blockedBy, 1, 1)}`,
      ),
    ],
    "Justified envy": offenders.justifiedEnvy.map(
      ({ student, school, admitted }) =>
        `${student} has stronger priority at ${school} than ${admitted}`,
    ),
  };
  return Object.entries(sections).flatMap(([title, items]) =>
    items.length === 0 ? [] : ["", styled("bold", title), ...bullets(items, most)],
  );
}

function onPurpose(wishes: readonly string[], blocked: number, total: number): string {
  if (wishes.length === 0) return "";
  const part = blocked < total ? `${formatCount(blocked)} of ${formatCount(total)} ` : "";
  return ` (${part}blocked on purpose, for ${listWith("and", wishes)})`;
}

function bullets(items: readonly string[], most: number): string[] {
  const shown = items
    .slice(0, most)
    .flatMap((item) =>
      wrap(item, "  ").map((line, index) => (index === 0 ? `-${line.slice(1)}` : line)),
    );
  return [...shown, ...leftOut(items.length - most, "more", "more")];
}

function leftOut(number: number, singular: string, plural?: string): string[] {
  return number > 0
    ? [styled("dim", `… and ${countOf(number, singular, plural)}; add --all to see them.`)]
    : [];
}
