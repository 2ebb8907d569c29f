import type { Catalogue } from "../../../../base/message.js";
import { countOf, formatCount, quote } from "../phrases.js";
import { agree, named, type Students } from "./phrases.js";

export const UPDATE_WARNINGS = {
  "keep-without-update": () =>
    "Some students are to keep their place, but only an update does that. This run places everyone afresh.",
  "keep-when-late": ({ students }: Students) =>
    `${named(students, "Student")} came late, and ${agree(students, "has", "have")} no place to keep yet. They are placed like other late students, and then stay there: they are on no waiting list.`,
  "keep-without-seat": ({ students }: Students) =>
    `${named(students, "Student")} ${agree(students, "is", "are")} to stay where they are, which is without a seat. They are offered none.`,
  "pinned-lower": ({ students }: Students) =>
    `A new fixed school moves ${named(students)} down their list, or off it.`,
  "lists-changed": ({ students }: Students) =>
    `The list of ${named(students)} seems to have changed since the draw. They wait for a new choice with the number that they drew, so perhaps ahead of students who chose it in time. With the published waiting lists, they go behind those.`,
  "new-on-waiting-lists": ({ students }: Students) =>
    `${named(students, "Student")} now ${agree(students, "waits", "wait")} for a school whose published waiting list does not have them. There they stand behind their equals.`,
  "lists-left-out": () =>
    "The update before this one went by published waiting lists, and this one has none. A student who joined a list since the draw may now go ahead of those who stood before them. Give the last waiting lists to keep their order.",
  "most-withdrew": ({ students, of }: { students: number; of: number }) =>
    `${formatCount(students)} of the ${formatCount(of)} published students are not in today's input, so they count as withdrawn and their seats are free. Check that the input has everyone, and not only the changes.`,
  "most-came-late": ({ students, of }: { students: number; of: number }) =>
    `${formatCount(students)} of today's ${formatCount(of)} students are not in the published allocation, so they count as late. Check that it has all its rows.`,
  "update-splits-twins": ({ students }: Students) =>
    `Twins may part in this allocation, and this update parts some who were together: ${named(students)}. Have them keep their place to prevent that.`,
  "reserved-seat-owed": ({
    school,
    group,
    students,
  }: Students & { school: string; group: string }) =>
    `${quote(school)} has given seats that are reserved for the group ${quote(group)} to others, who keep them. ${named(students, "Student")} of that group would rather be there, and an audit will report it.`,
  "on-top-without-numbers": () =>
    "Under da-mtb the numbers of the admitted are not known. So a free seat counts as reserved only while the group has fewer students there than reserved seats, and not on top of its open seats.",
  // Only in results that an earlier release stored.
  "priorities-in-update": () =>
    "This update kept every published seat, and weighed no priorities for the free ones.",
  "priority-after-seats": ({ students }: Students) =>
    `${named(students, "Student")} ${agree(students, "has", "have")} a stronger priority than someone at a school that they rank higher, and an audit will report it. This update passed nobody over: it takes no published seat away, and offers none to a student who stays by their own or their twin's wish.`,
  "left-as-published": ({ students }: { students: number }) =>
    `Nothing has changed, so nobody moves. After any change, an update may also move ${countOf(students, "student")} for whom it finds a better place now.`,
  "moved-without-cause": () =>
    "No student withdrew or came late, and yet some move. Either seats, lists or rules have changed, or the published allocation could be improved. With its receipt, an update can tell which.",
  "update-not-proven": () =>
    "This is the best update that was found. With priorities, twins, friends, balance, minimum sizes or reserved seats, one that costs less or moves fewer students may exist.",
} satisfies Catalogue;
