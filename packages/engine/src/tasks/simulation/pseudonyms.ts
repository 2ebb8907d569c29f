// A study without the students' ids and labels, which gives the very same numbers.
import { compareText } from "../../base/text.js";
import type { Assignment, Input, Student } from "../../model/input.js";
import { foldGroup } from "../../model/rules/compiled.js";
import { withChild } from "./child.js";
import type { Study } from "./study.js";

export interface Pseudonymous {
  readonly study: Study;
  /** Puts the real ids and labels back into plain data, such as the warnings and errors of a run. */
  restore<Data>(data: Data): Data;
}

const PSEUDONYM = /~?<[a-z]+#\d+_*>/g;

/** Each field of a student as it is sent. A new field does not compile until it is decided on here. */
type Sent = { readonly [Field in keyof Required<Student>]: Student[Field] };

export function withPseudonyms(study: Study): Pseudonymous {
  // A generated cohort has no real students.
  if (!("input" in study.source)) return { study, restore: (data) => data };
  const { schools, students, priorities = [] } = study.source.input;
  const { start } = study.options;
  const started = typeof start === "object" ? start : [];
  const child = study.kind === "chances" ? study.child : undefined;

  const real = new Map<string, string>();
  const register = (pseudonyms: ReadonlyMap<string, string>) => {
    for (const [text, pseudonym] of pseudonyms) real.set(pseudonym, text);
    return <Text extends string | undefined>(text: Text) =>
      (text && (pseudonyms.get(text) as string)) as Text;
  };
  const ids = [
    ...students.map(({ id }) => id),
    ...[...priorities, ...started].map(({ student }) => student),
  ];
  const groups = [
    ...[...students, child].map((student) => student?.group),
    ...schools.flatMap(({ reserved = {} }) => Object.keys(reserved)),
  ];
  const labelsIn = (wish: "twins" | "friends") => students.map((student) => student[wish]);
  const idOf = register(ofIds(ids, child && withChild(study.source.input, child).students.at(-1)));
  const groupOf = register(ofGroups(groups));
  const twinsOf = register(numbered("twins", labelsIn("twins")));
  const friendsOf = register(numbered("friends", labelsIn("friends")));
  const fileOf = register(
    numbered(
      "file",
      started.map(({ origin }) => origin?.file),
    ),
  );

  const input: Input = {
    schools: schools.map(({ reserved, origin: _, ...school }) => ({
      ...school,
      reserved:
        reserved &&
        Object.fromEntries(Object.entries(reserved).map(([name, seats]) => [groupOf(name), seats])),
    })),
    students: students.map(
      (student): Sent => ({
        id: idOf(student.id),
        twins: twinsOf(student.twins),
        friends: friendsOf(student.friends),
        group: groupOf(student.group),
        choices: student.choices,
        ranks: student.ranks,
        level: student.level,
        priority: student.priority,
        fixedSchool: student.fixedSchool,
        guaranteedSchool: student.guaranteedSchool,
        refusedBy: student.refusedBy,
        completeListLength: student.completeListLength,
        keep: student.keep,
        lottery: undefined,
        extra: undefined,
        origin: undefined,
      }),
    ),
    priorities: priorities.map(({ school, student, priority }) => ({
      school,
      student: idOf(student),
      priority,
    })),
  };
  const sentStart = started.map(
    ({ student, school, rank, origin }): Assignment => ({
      student: idOf(student),
      school,
      rank,
      origin: origin && { file: fileOf(origin.file), row: origin.row },
    }),
  );
  return {
    study: {
      ...study,
      source: { input },
      options: { ...study.options, start: typeof start === "object" ? sentStart : start },
      ...(child && { child: { ...child, group: groupOf(child.group) } }),
    },
    restore: (data) =>
      JSON.parse(JSON.stringify(data), (_, value) =>
        typeof value === "string"
          ? value.replace(PSEUDONYM, (pseudonym) => real.get(pseudonym) ?? pseudonym)
          : value,
      ),
  };
}

/** A pseudonym for each different text. They sort in the order in which the texts come. */
function numbered(kind: string, texts: readonly (string | undefined)[]): Map<string, string> {
  const different = [...new Set(texts.flatMap((text) => text ?? []))];
  const digits = String(different.length).length;
  return new Map(
    different.map((text, index) => [text, `<${kind}#${String(index).padStart(digits, "0")}>`]),
  );
}

/** A draw goes by the order of the ids, and the `child` of a study takes a place among them under an id of their own. */
function ofIds(ids: readonly string[], child: Student | undefined): Map<string, string> {
  const pseudonyms = numbered("student", ids.toSorted(compareText));
  // "<" sorts before every letter, and "~" after.
  for (const [id, pseudonym] of pseudonyms)
    if (child && compareText(id, child.id) > 0) pseudonyms.set(id, `~${pseudonym}`);
  return pseudonyms;
}

/** Reserved seats go by the order of the folded names. Balance tells their spellings apart, as underscores do here. */
function ofGroups(groups: readonly (string | undefined)[]): Map<string, string> {
  const spellings = [...new Set(groups.flatMap((group) => group ?? []))];
  const byFolded = numbered("group", spellings.map(foldGroup).sort(compareText));
  return new Map(
    spellings.map((spelling) => {
      const folded = foldGroup(spelling);
      const pseudonym = byFolded.get(folded) as string;
      byFolded.set(folded, pseudonym.replace(">", "_>"));
      return [spelling, pseudonym];
    }),
  );
}
