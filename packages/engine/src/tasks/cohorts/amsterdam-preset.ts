import type { Demand, LevelDemand, SchoolDemand } from "./demand.js";

/** Amsterdam's totals of 2025, from "Loting en Matching 2025" (Mapping Worlds for OSVO). */
const LEVELS: readonly LevelDemand[] = [
  { level: "vmbo-b", students: 157, listLength: 4 },
  { level: "vmbo-b/k", students: 408, listLength: 4 },
  { level: "vmbo-k", students: 320, listLength: 4 },
  { level: "vmbo-k/t", students: 313, listLength: 4 },
  { level: "vmbo-t", students: 842, listLength: 6 },
  { level: "vmbo-t/havo", students: 948, listLength: 6 },
  { level: "havo", students: 954, listLength: 9 },
  { level: "havo/vwo", students: 1301, listLength: 9 },
  { level: "vwo", students: 2407, listLength: 9 },
];

/** A kind of department. These are invented, but add up to the city's 154 departments and 9,887 seats. */
interface Track {
  readonly name: string;
  /** The first and last of `LEVELS` that it admits. */
  readonly levels: readonly [number, number];
  readonly departments: number;
  readonly seats: number;
  readonly firstChoices: number;
  /** How many departments have more first choices than seats, and the most first choices per seat. */
  readonly oversubscribed: number;
  readonly peak: number;
  /** The departments belong to consecutive schools, from this one on. */
  readonly firstSchool: number;
}

// biome-ignore format: a table
const TRACKS: readonly Track[] = [
  { name: "vwo", levels: [8, 8], departments: 42, seats: 2620, firstChoices: 2350, oversubscribed: 11, peak: 3.3, firstSchool: 0 },
  { name: "havo", levels: [6, 7], departments: 38, seats: 2520, firstChoices: 2150, oversubscribed: 11, peak: 3.3, firstSchool: 6 },
  { name: "mavo", levels: [4, 5], departments: 36, seats: 2300, firstChoices: 1620, oversubscribed: 9, peak: 2, firstSchool: 18 },
  { name: "brede brugklas", levels: [4, 8], departments: 10, seats: 600, firstChoices: 230, oversubscribed: 0, peak: 1, firstSchool: 24 },
  { name: "vmbo", levels: [0, 4], departments: 14, seats: 1257, firstChoices: 860, oversubscribed: 1, peak: 1.3, firstSchool: 50 },
  { name: "kader", levels: [2, 3], departments: 7, seats: 310, firstChoices: 240, oversubscribed: 1, peak: 1.3, firstSchool: 57 },
  { name: "basis", levels: [0, 1], departments: 7, seats: 280, firstChoices: 200, oversubscribed: 1, peak: 1.8, firstSchool: 57 },
];

const BIRDS =
  "Fuut Grutto Kievit Kluut Lepelaar Meerkoet Putter Reiger Roerdomp Scholekster Smient Stern Tureluur Wulp Zwaluw IJsvogel".split(
    " ",
  );
const KINDS = ["Lyceum", "College", "Academie", "School"];
/** Relative sizes, repeated along a track. */
const SIZES = [2, 3, 2, 4, 1, 3, 2];
/** Scatters the popular departments over the schools. It shares no factor with any track's size. */
const POPULARITY_STRIDE = 11;

/** A synthetic city with made-up names. It is the same for every seed; only the students are drawn. */
export function amsterdamDemand(): Demand {
  return { schools: TRACKS.flatMap(departmentsOf), levels: LEVELS };
}

function departmentsOf(track: Track): SchoolDemand[] {
  const { departments, oversubscribed, peak } = track;
  const places = Array.from({ length: departments }, (_, place) => place);
  const capacities = share(
    track.seats,
    places.map((place) => SIZES[place % SIZES.length]),
  );
  const crowded = places.slice(0, oversubscribed).map((place) => {
    const height = (oversubscribed - place) / oversubscribed;
    return Math.round(capacities[place] * (1.1 + (peak - 1.1) * height * height));
  });
  const quiet = share(
    track.firstChoices - crowded.reduce((sum, count) => sum + count, 0),
    places.slice(oversubscribed).map((place) => capacities[place] * (1.5 * departments - place)),
  );
  const firstChoices = [...crowded, ...quiet];
  // Further down a list, demand spreads out towards the seats.
  const spread = (weight: number): number[] =>
    share(
      track.firstChoices,
      places.map((place) => firstChoices[place] + weight * capacities[place]),
    );
  const [secondChoices, thirdChoices] = [spread(0.15), spread(0.3)];

  return places.map((place) => {
    const school = track.firstSchool + ((place * POPULARITY_STRIDE) % departments);
    const institution = `${BIRDS[school % BIRDS.length]} ${KINDS[Math.floor(school / BIRDS.length)]}`;
    return {
      id: `${institution} ${track.name}`,
      institution,
      capacity: capacities[place],
      levels: LEVELS.slice(track.levels[0], track.levels[1] + 1).map(({ level }) => level),
      firstChoices: firstChoices[place],
      secondChoices: secondChoices[place],
      thirdChoices: thirdChoices[place],
    };
  });
}

/** Whole numbers in proportion to the weights, which add up to the total exactly. */
function share(total: number, weights: readonly number[]): number[] {
  const whole = weights.reduce((sum, weight) => sum + weight, 0);
  let weightSoFar = 0;
  let given = 0;
  return weights.map((weight) => {
    weightSoFar += weight;
    const part = Math.round((total * weightSoFar) / whole) - given;
    given += part;
    return part;
  });
}
