import type { Change, UpdateResult } from "@schoolmatch/engine";
import { countOf, formatCount, formatDecimal } from "@schoolmatch/engine/private/words";
import { someNames } from "./summary.js";
import { type Fact, facts, table } from "./table.js";

const MOST_CHANGES = 20;

/** `isListed` says that a file has all the changes. */
export function updateLines({ summary, changes }: UpdateResult, isListed: boolean): string[] {
  const { method, seed, students, unplaced, meanRank, guarantee, update } = summary;
  const { withdrew, late, placed, pinned, "moved-up": up, "moved-aside": aside } = update.changes;
  const unchanged = students - late - placed - up - aside - pinned;
  const rows: Fact[] = [
    ["Update", `by ${method}, with seed ${seed}`],
    ["Withdrew", withdrew > 0 && countOf(withdrew, "student")],
    [
      "Came late",
      late > 0 && `${countOf(late, "student")}, ${formatCount(update.latePlaced)} with a seat`,
    ],
    ["Got a seat", placed > 0 && `${countOf(placed, "student")} who had none`],
    ["Moved up", up > 0 && countOf(up, "student")],
    ["Moved aside", aside > 0 && `${countOf(aside, "student")}, to a school ranked the same`],
    ["Pinned", pinned > 0 && `${countOf(pinned, "student")}, to a new fixed school`],
    [
      "Unchanged",
      `${countOf(unchanged, "student")}${update.kept > 0 ? `, of whom ${formatCount(update.kept)} asked for that` : ""}`,
    ],
    [
      "Placed",
      `${formatCount(students - unplaced)} of ${countOf(students, "student")}, at a mean rank of ${formatDecimal(meanRank, 3)}`,
    ],
    [
      "Proven",
      update.proven &&
        `with nobody moving down${summary.boundKeeps?.includes("priority") ? " or passed over" : ""}, no update places more, costs less, or else moves fewer`,
    ],
    ["By hand", guarantee?.byHand.length ? someNames(guarantee.byHand) : undefined],
  ];
  const more = changes.length - MOST_CHANGES;
  const where = isListed ? "" : " Add --changes changes.csv for every change with its reason.";
  return [
    ...facts(rows),
    "",
    ...(changes.length === 0
      ? ["Nobody's place has changed."]
      : changeTable(changes.slice(0, MOST_CHANGES))),
    ...(changes.length > 0 && (more > 0 || !isListed)
      ? [`${more > 0 ? `… and ${formatCount(more)} more.` : ""}${where}`.trim()]
      : []),
  ];
}

function changeTable(changes: readonly Change[]): string[] {
  const place = (school: string | null, rank: number | null): string =>
    school === null ? "no seat" : `${school} (${rank === null ? "not chosen" : `choice ${rank}`})`;
  return table<Change>(
    [
      { title: "Student", cell: ({ student }) => student, left: true },
      { title: "Change", cell: ({ kind }) => kind.replace("-", " "), left: true },
      {
        title: "From",
        cell: ({ kind, from, fromRank }) => (kind === "late" ? "" : place(from, fromRank)),
        left: true,
      },
      {
        title: "To",
        cell: ({ kind, to, toRank }) => (kind === "withdrew" ? "" : place(to, toRank)),
        left: true,
      },
    ],
    changes,
  );
}
