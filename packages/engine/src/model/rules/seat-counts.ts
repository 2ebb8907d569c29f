import { seen } from "../../base/seen.js";
import type { Checker } from "../checks/checker.js";
import type { School } from "../input.js";
import { isCount, type Report } from "./rule.js";

/** Reports the values that are no number of seats. Says whether they can be set against the school's capacity. */
export function checkSeatCounts(
  { id, capacity }: School,
  field: "minimum" | "institutionCapacity" | "reserved",
  values: readonly unknown[],
  report: Report,
  { input }: Checker,
): boolean {
  const bad = values.filter((value) => !isCount(value));
  for (const value of bad)
    report({ code: "bad-seats", params: { field, school: seen(id), value: seen(value) } });
  // A school without seats is closed, whatever else its row says. One with a seat for everyone may be "unlimited".
  return bad.length === 0 && isCount(capacity) && ![0, input.students.length].includes(capacity);
}
