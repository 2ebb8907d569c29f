import { readInput } from "../../src/formats.js";

export const file = (name, content) => ({
  name,
  bytes: typeof content === "string" ? Buffer.from(content) : content,
});

export const SCHOOLS = "school,capacity\nCafé Noord,28\nZuid’s,2\nOost,0\n";
export const STUDENTS =
  "student,choice1,choice2,choice3\n007,Café Noord,Zuid’s,Oost\n7,Zuid’s,,\nb,Oost,Café Noord,\n";

/** What `SCHOOLS` and `STUDENTS` hold. */
export const CONTENT = {
  schools: [
    ["Café Noord", 28],
    ["Zuid’s", 2],
    ["Oost", 0],
  ],
  students: [
    ["007", "Café Noord", "Zuid’s", "Oost"],
    ["7", "Zuid’s"],
    ["b", "Oost", "Café Noord"],
  ],
};

export const contentOf = ({ input }) => ({
  schools: input.schools.map(({ id, capacity }) => [id, capacity]),
  students: input.students.map(({ id, choices }) => [id, ...choices]),
});

export function read({ schools = SCHOOLS, students = STUDENTS, priorities = undefined }, options?) {
  const files = { schools: file("schools.csv", schools), students: file("students.csv", students) };
  return readInput(
    { ...files, priorities: priorities && file("priorities.csv", priorities) },
    options,
  );
}

export const messageOf = (promise) =>
  promise.then(
    () => "no error",
    (error) => error.message,
  );

/** An input without its origins, and without the fields that hold nothing. */
export const plain = (input) =>
  JSON.parse(JSON.stringify(input, (key, value) => (key === "origin" ? undefined : value)));

/** The code and row of each problem with which a reading is refused. */
export const questionsOf = (promise) =>
  promise.then(
    () => [],
    ({ problems }) => problems.map(({ code, row }) => `${code} ${row}`),
  );

export const listsIn = ({ input }) =>
  input.students.map(({ id, choices }) => `${id}: ${choices.join(" ")}`).join("; ");
