// Reports that strain their layout, from the built library.
import {
  allocationReport,
  comparisonReport,
  simulationReport,
} from "../../packages/engine/dist/formats.js";
import { allocate, compare, generate, simulate } from "../../packages/engine/dist/index.js";

const LONG_NAMES = [
  "Openbare Scholengemeenschap Noord-Oost, afdeling tweetalig gymnasium",
  "Samenwerkingsscholengemeenschapsvestiging",
];
const COUNTS =
  /^(students|unplaced|leftUnplaced|byHand|gainers|losers|rankCounts|placedBySchool|swapPairs|wastedSeats|justifiedEnvy|friendsTogether|generation)$/;

/** As if the market were far larger. The costs are then large and close together. */
function enlarged(value, factor, isCount = false) {
  if (typeof value === "number") return isCount ? value * factor : value;
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return value.map((item) => enlarged(item, factor, isCount));
  return Object.fromEntries(
    Object.entries(value).map(([key, inner]) => [
      key,
      /^(cost|meanCost|bound)$/.test(key) && typeof inner === "number"
        ? inner + 1000 * factor
        : enlarged(inner, factor, isCount || COUNTS.test(key)),
    ]),
  );
}

function crowdedTown() {
  const town = generate({
    preset: "paper",
    seed: 1,
    twins: 0.1,
    friends: 0.3,
    groups: { buurt: 1, elders: 2 },
    priorityShare: 0.1,
  });
  const names = new Map(
    town.schools.map(({ id }, index) => [id, LONG_NAMES[index] ?? `Lyceum ${id}`]),
  );
  return {
    schools: town.schools.map((school) => ({ ...school, id: names.get(school.id) })),
    students: town.students.map(({ priority, ...student }, index) => ({
      ...student,
      level: index % 2 ? "havo" : "vmbo-t/havo",
      choices: student.choices.slice(0, student.twins ? undefined : 3).map((id) => names.get(id)),
      ...(priority && { priority: names.get(priority) }),
    })),
  };
}

/** Each is a function of the language. */
export async function sampleReports() {
  const input = crowdedTown();
  const options = { seed: 1, generations: 8, completeList: 3, prove: "never" };
  const tiny = { schools: [{ id: "A", capacity: 1 }], students: [{ id: "a", choices: ["A"] }] };
  const ruled = {
    ...input,
    schools: input.schools.map((school, index) => ({
      ...school,
      minimum: 5,
      ...(index < 2 && {
        reserved: { buurt: 2 },
        institution: LONG_NAMES[1],
        institutionCapacity: 18,
      }),
    })),
  };
  const vast = {
    ...input,
    schools: input.schools.map((school) => ({ ...school, capacity: 1_250_000 })),
  };
  const [result, underRules, alone, comparison, sweep, simulation] = await Promise.all([
    allocate(input, { ...options, start: "rsd" }),
    allocate(ruled, { ...options, placeRest: true, extraSeats: 1 }),
    allocate(tiny, { seed: 1 }),
    compare(input, { ...options, draws: 5 }),
    compare(input, { ...options, sweep: { option: "friendsWeight", values: [0, 2, 10_000] } }),
    simulate(input, {
      ...options,
      runs: 4,
      methods: ["genetic-2016", "amsterdam"],
      addSeats: { [LONG_NAMES[0]]: 3 },
    }),
  ]);
  return {
    allocation: (language) => allocationReport(input, result, { language }),
    "allocation under rules": (language) => allocationReport(ruled, underRules, { language }),
    "tiny allocation": (language) => allocationReport(tiny, alone, { language }),
    "huge allocation": (language) => allocationReport(vast, enlarged(result, 9000), { language }),
    comparison: (language) => comparisonReport(input, comparison, { language }),
    "huge comparison": (language) =>
      comparisonReport(vast, enlarged(comparison, 9000), { language }),
    sweep: (language) => comparisonReport(input, sweep, { language }),
    simulation: (language) => simulationReport(simulation, { language }),
    "huge simulation": (language) => simulationReport(enlarged(simulation, 9000), { language }),
  };
}
