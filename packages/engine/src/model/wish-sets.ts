import type { Student } from "./input.js";

/** The sets of two or more students who share a label, each in order of number. */
export function studentsSharing(
  students: readonly Student[],
  wish: "twins" | "friends",
): number[][] {
  const byLabel = new Map<string, number[]>();
  students.forEach((student, number) => {
    const value = wish === "twins" ? student.twins : student.friends;
    if (!value) return;
    const members = byLabel.get(value);
    if (members) members.push(number);
    else byLabel.set(value, [number]);
  });
  return [...byLabel.values()].filter((members) => members.length > 1);
}

/** By student, the set that they are in. */
export function setsByMember(sets: readonly (readonly number[])[]): Map<number, readonly number[]> {
  const setOf = new Map<number, readonly number[]>();
  for (const set of sets) for (const member of set) setOf.set(member, set);
  return setOf;
}
