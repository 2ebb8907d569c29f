// Why an update moved a student, or did not. None names another student.
import type { Catalogue, MessageIn } from "../../../../base/message.js";
import { countOf, formatCount, listWith, quote } from "../phrases.js";

export const UPDATE_REASONS = {
  withdrew: () => "The student has withdrawn.",
  "came-late": () => "The student applied after the allocation was published.",
  "no-seat-to-give": () => "No school on their list had a seat to give them.",
  "could-not-stay": ({ school }: { school: string }) => `The student could not stay at ${school}.`,
  "dropped-school": ({ school }: { school: string }) =>
    `${school} is not on the student's list now.`,
  "seat-came-free": (seat: { school: string; withdrew: number; moved: number }) =>
    `At ${seat.school}, ${listWith("and", [
      ...(seat.withdrew > 0 ? [`${countOf(seat.withdrew, "student")} withdrew`] : []),
      ...(seat.moved > 0 ? [`${countOf(seat.moved, "student")} moved to another school`] : []),
    ])}.`,
  "seat-was-free": ({ school }: { school: string }) => `${school} had room.`,
  "other-seats-too": () =>
    "It had other seats to give as well: new ones, or ones that were still free.",
  "next-in-line": () => "This student was next on its waiting list.",
  "first-with-room": () =>
    "This student was the first on its waiting list for whom it had room. Twins before them keep their turn.",
  "next-of-group": ({ group }: { group: string }) =>
    `The seat is reserved for the group ${quote(group)}, of which this student was next on the waiting list.`,
  "got-extra-seat": ({ school }: { school: string }) =>
    `The student has a complete list and had no seat, and ${school} could still add an extra one.`,
  "best-for-all": ({ priority }: { priority?: boolean }) =>
    `The move is part of the best way found to use the seats without moving anyone down${priority ? " or passing over a student with a stronger priority" : ""}.`,
  "ranked-alike": () => "The student ranked both schools alike.",
  "place-unchanged": () => "The student has the same place as in the published allocation.",

  "keeps-place": () => "The student asked to stay where they are.",
  "nothing-changed": () => "Nothing has changed since the allocation was published.",
  "seats-stay-taken": () =>
    "It is full with students who already had their seat, and an update takes no seat away.",
  "seats-went-by-line": ({ seats }: { seats: number }) =>
    `It is full. In this update it gave ${countOf(seats, "seat")} to ${seats === 1 ? "a student" : "students"} whose claim came first.`,
  "seats-went-elsewhere": ({ seats }: { seats: number }) =>
    `It is full. In this update it gave ${countOf(seats, "seat")} to ${seats === 1 ? "another student" : "others"}.`,
  "seats-went-by-priority": ({ seats }: { seats: number }) =>
    `It is full. In this update it gave ${countOf(seats, "seat")} to ${seats === 1 ? "a student" : "students"} with a stronger priority.`,
  "gave-promised": ({ seats }: { seats: number }) =>
    `It had to give ${countOf(seats, "seat")} as a fixed or guaranteed school.`,
  "gave-reserved": ({ seats }: { seats: number }) =>
    `${countOf(seats, "seat was", "seats were")} reserved for a group that this student is not in.`,
  "gave-extra": ({ seats }: { seats: number }) =>
    `${countOf(seats, "seat was", "seats were")} extra. Those go to unplaced students with a complete list, the lowest number first, and not by the reserve list.`,
  "no-gain-in-move": ({ proven, priority }: { proven: boolean; priority?: boolean }) =>
    `No better allocation ${proven ? "exists" : "was found"} that has this student there, keeps ${priority ? "priority and " : ""}all rules${priority ? "," : ""} and moves nobody down.`,
  "stays-closed": ({ minimum }: { minimum: number }) =>
    `It has no students, and opens only with at least ${formatCount(minimum)}.`,
  "twins-go-together": () => "Twins move only together.",
  "twin-cannot-move": () =>
    "Twins move only together. This student's twin cannot go there, ranks it lower, or asked to stay.",
  "place-in-line": ({ place }: { place: number }) =>
    `This student is number ${formatCount(place)} on its waiting list.`,
} satisfies Catalogue;

export type UpdateReason = MessageIn<typeof UPDATE_REASONS>;
