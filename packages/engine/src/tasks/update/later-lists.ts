import type { Settings } from "../../solve/contract/options.js";
import type { LastAdmitted, WaitingLists } from "../../solve/contract/waiting.js";
import { drawTies, entriesOf, LineOrder } from "./lines.js";
import type { LaterDraw } from "./numbers.js";
import type { Published } from "./published.js";
import { TwinSets } from "./twin-sets.js";
import type { Vacancies } from "./vacancies.js";

/**
 * The waiting lists that an update leaves. A school's last admitted is the last whom it called from its list. If it
 * called nobody, that is the published one, or else the weakest of the students that it has.
 */
export function listsAfter(
  published: Published,
  settings: Settings,
  draw: LaterDraw,
  vacancies: Vacancies,
  before?: WaitingLists,
): WaitingLists {
  const { problem } = published;
  const { market, schools, students, rules } = problem;
  // As the next update will find it.
  const tieOf = drawTies(
    problem,
    settings,
    students.map(({ id }) => id),
  );
  const twins = new TwinSets(problem, settings, {
    schoolOf: (student) => vacancies.schoolOf(student),
  });
  const order = new LineOrder(problem, settings.method, { ...draw, tieOf }, twins);
  const lines = order.linesOf(vacancies.positions);
  const earlier = new Map(before?.lastAdmitted.map((last) => [last.school, last]));
  const hadLine = new Set(before?.entries.map(({ school }) => school));
  const lastAt = (school: number): LastAdmitted | undefined => {
    const { id } = schools[school];
    const holders = vacancies
      .inOrder(school)
      .filter(({ student }) => twins.setOf(student).every((one) => rules?.claim[one] !== school));
    const fromLine = holders.flatMap(({ student }) => vacancies.taken.get(student)?.waiter ?? []);
    const called = fromLine.sort(order.compare).at(-1);
    if (!called && (earlier.has(id) || hadLine.has(id))) return earlier.get(id);
    const last = called ?? (draw.numbers && holders.at(-1));
    return last && { school: id, ...last.standing };
  };
  return {
    entries: entriesOf(problem, lines),
    lastAdmitted: schools.flatMap((_, school) => {
      const isFull = vacancies.members[school].size >= market.capacity[school];
      return ((isFull || order.showsFull(lines[school])) && lastAt(school)) || [];
    }),
  };
}
