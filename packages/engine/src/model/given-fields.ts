import type { Detail } from "./fields.js";
import type { Student } from "./input.js";

export type GivenFields = Readonly<Record<Detail<"students">, boolean>>;

/** The optional fields that some student has. Most inputs have few, and one pass here saves one for each of the rest. */
export function givenFields(students: readonly Student[]): GivenFields {
  const given = {
    ranks: false,
    level: false,
    priority: false,
    lottery: false,
    twins: false,
    friends: false,
    group: false,
    fixedSchool: false,
    guaranteedSchool: false,
    refusedBy: false,
    completeListLength: false,
    keep: false,
  };
  // Each by its name, which is many times as quick as a loop over the names.
  students.forEach((student) => {
    given.ranks ||= student.ranks !== undefined;
    given.level ||= student.level !== undefined;
    given.priority ||= student.priority !== undefined;
    given.lottery ||= student.lottery !== undefined;
    given.twins ||= student.twins !== undefined;
    given.friends ||= student.friends !== undefined;
    given.group ||= student.group !== undefined;
    given.fixedSchool ||= student.fixedSchool !== undefined;
    given.guaranteedSchool ||= student.guaranteedSchool !== undefined;
    given.refusedBy ||= student.refusedBy !== undefined;
    given.completeListLength ||= student.completeListLength !== undefined;
    given.keep ||= student.keep !== undefined;
  });
  return given;
}
