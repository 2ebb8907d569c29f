// The short cuts in checking an input must miss nothing.
import fc from "fast-check";
import { expect, test } from "vitest";
import { mayRepeat } from "../src/base/repeats.js";
import { checkInput } from "../src/model/checks/check-input.js";
import { choiceFault } from "../src/model/checks/check-students.js";
import { detailsOf } from "../src/model/fields.js";
import { givenFields } from "../src/model/given-fields.js";

const text = (maxLength) => fc.string({ unit: fc.constantFrom(..."abcdefé"), maxLength });

test("every key that repeats is marked, and few others are", () => {
  fc.assert(
    fc.property(fc.array(text(2), { maxLength: 70, size: "max" }), fc.boolean(), (given, sorts) => {
      const keys = sorts ? given.filter(Boolean).sort() : given;
      const marks = mayRepeat(keys, String);
      const missed = keys.filter(
        (key, at) => !marks[at] && keys.indexOf(key) !== keys.lastIndexOf(key),
      );
      expect(missed).toEqual([]);
    }),
  );
  const ids = Array.from({ length: 8000 }, (_, number) => `S${number}`);
  expect(mayRepeat(ids, String).filter(Boolean).length).toBeLessThan(400);
});

test("every choice that cannot be used is reported, and no other", () => {
  const schools = [
    { id: "A", capacity: 1 },
    { id: "B", capacity: 1, levels: ["havo"] },
    { id: "C", capacity: 1, levels: ["VWO", "havo"] },
  ];
  const student = fc.record({
    choices: fc.array(fc.constantFrom(..."AABBCCx"), { maxLength: 3 }),
    level: fc.constantFrom(undefined, "", "havo", "vwo"),
  });
  fc.assert(
    fc.property(fc.array(student), (drawn) => {
      const students = drawn.map((one, index) => ({ id: `s${index}`, ...one }));
      const expected = students.flatMap((one, index) =>
        one.choices.flatMap((choice, position) => {
          const fault = choiceFault(
            one,
            position,
            schools.find(({ id }) => id === choice),
          );
          return fault ? `students[${index}] ${fault.code}` : [];
        }),
      );
      const found = checkInput({ schools, students }).map(({ path, code }) => `${path} ${code}`);
      expect(found).toEqual(expected);
    }),
  );
});

test.each(detailsOf("students"))(
  "one student's %s is seen, and taken for no other field",
  (field) => {
    const students = [{ id: "a" }, { id: "b", [field]: null }, { id: "c" }];
    const given = Object.entries(givenFields(students)).filter(([, isGiven]) => isGiven);
    expect(given).toEqual([[field, true]]);
  },
);
