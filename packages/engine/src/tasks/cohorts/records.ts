import type { Input, School, Student } from "../../model/input.js";
import { Cohort } from "./cohort.js";
import type { CohortOptions } from "./options.js";
import { type City, scaled } from "./strata.js";

/** The cohort of a seed with names, as an input. */
export function drawInput(city: City, options: CohortOptions, seed: string): Input {
  const cohort = new Cohort(city, options, seed);
  const { stratumOf, wishes, hasPriority, groupOf } = cohort;
  const lists = cohort.lists();
  const ids = city.schools.map(({ id }) => id);
  const digits = String(cohort.size).length;
  const students = Array.from(stratumOf, (stratum, number) => {
    const { level } = city.strata[stratum];
    const choices = new Array<string>(lists.lengthOf(number));
    for (let position = 0; position < choices.length; position++)
      choices[position] = ids[lists.at(number, position)];
    const student: { -readonly [Field in keyof Student]?: Student[Field] } = {
      id: `S${String(number + 1).padStart(digits, "0")}`,
    };
    if (level !== undefined) student.level = level;
    if (wishes.size > 0) Object.assign(student, wishes.get(number));
    student.choices = choices;
    if (hasPriority[number]) student.priority = choices[0];
    if (groupOf.length > 0) student.group = groupOf[number];
    return student as Student;
  });
  return { schools: scaledSchools(city, options), students };
}

export function scaledSchools({ schools }: City, { scale }: CohortOptions): School[] {
  return schools.map((school) => ({ ...school, capacity: scaled(school.capacity, scale) }));
}
