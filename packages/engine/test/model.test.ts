import fc from "fast-check";
import { expect, test } from "vitest";
import { allocate } from "../src/index.js";
import { checkInput, checkPlainInput } from "../src/model/checks/check-input.js";
import { Order, SCHOOL_ORDER } from "../src/model/order.js";
import { chooserOf } from "../src/model/pools.js";
import { buildProblem } from "../src/model/problem.js";
import { RULES } from "../src/model/rules/list.js";

test("an order names the first criterion on which two applicants differ", () => {
  const standing = (priority, lottery) => ({ rank: 1, priority, lottery });
  const inOrder = [
    standing("named", 9),
    standing(-3, 8),
    standing(2, 1),
    standing(2, 7),
    standing(null, 2),
  ];
  expect(inOrder.toReversed().sort(SCHOOL_ORDER.compare)).toEqual(inOrder);
  expect(inOrder.slice(1).map((one, place) => SCHOOL_ORDER.decidedBy(one, inOrder[place]))).toEqual(
    ["priority", "priority", "lottery", "priority"],
  );
  expect(SCHOOL_ORDER.decidedBy(standing(null, 4), standing(null, 4))).toBeUndefined();
  const partly = new Order({ unknown: ([first]) => first, known: ([, second]) => second });
  expect(partly.decidedBy([Number.NaN, 1], [3, 2])).toBe("known");
});

const seats = fc.nat(3);
const schools = fc.array(fc.record({ open: seats, a: seats, b: seats }), {
  minLength: 1,
  maxLength: 3,
});
const applicants = fc.array(
  fc.record({
    school: fc.nat(2),
    group: fc.constantFrom("a", "b", "c"),
    isClaim: fc.nat(9).map((n) => n === 0),
  }),
  { maxLength: 30, size: "max" },
);

/** The manual's words, a whole group of applicants at a time. */
function chosenByDefinition(input, applications, onTop) {
  const reservedAmong = (some, { reserved }) =>
    ["a", "b"].flatMap((group) =>
      some.filter((one) => one.group === group).slice(0, reserved[group]),
    );
  const keep = (most, ...tiers) => [...new Set(tiers.flat())].slice(0, most);
  const inOrder = (some) => applications.filter((one) => some.includes(one));
  const claims = applications.filter(({ isClaim }) => isClaim);
  const bySchool = input.schools.map((record, school) => {
    const own = applications.filter((one) => one.school === school);
    const ownClaims = own.filter(({ isClaim }) => isClaim);
    const open = record.capacity - record.reserved.a - record.reserved.b;
    const first = onTop && ownClaims.length <= open ? own.slice(0, open) : [];
    const reserved = reservedAmong(own.slice(first.length), record);
    return inOrder(keep(record.capacity, ownClaims, first, reserved, own));
  });
  const reserved = bySchool.flatMap((own, school) => reservedAmong(own, input.schools[school]));
  const most = input.schools[0].institutionCapacity ?? Infinity;
  return inOrder(keep(most, claims, reserved, inOrder(bySchool.flat())));
}

test("a school chooses as the rules are worded, with claims, reserved seats and an institution", () =>
  fc.assert(
    fc.property(
      schools,
      applicants,
      fc.option(fc.nat(16)),
      fc.boolean(),
      (sizes, drawn, shared, onTop) => {
        const applications = drawn
          .map((one, student) => ({ ...one, student, school: one.school % sizes.length }))
          .sort((one, other) => other.isClaim - one.isClaim);
        const input = {
          schools: sizes.map(({ open, a, b }, school) => ({
            id: `s${school}`,
            capacity: open + a + b,
            reserved: { a, b },
            ...(shared !== null && { institution: "one", institutionCapacity: shared }),
          })),
          students: applications.map(({ student, school, group, isClaim }) => ({
            id: `${100 + student}`,
            choices: [`s${school}`],
            group,
            guaranteedSchool: isClaim ? `s${school}` : undefined,
          })),
        };
        fc.pre(checkInput(input).length === 0);
        const choose = chooserOf(buildProblem(input), { reserves: onTop ? "on-top" : "first" });
        const expected = chosenByDefinition(input, applications, onTop);
        // Twice, since a choice must leave nothing behind.
        for (const chosen of [choose(applications), choose(applications)])
          expect(chosen.map(({ application }) => application)).toEqual(expected);
      },
    ),
    { numRuns: 1500 },
  ));

test("the widget's check refuses the field of every rule", () => {
  for (const { schoolField, studentField } of RULES.filter(
    (rule) => rule.schoolField || rule.studentField,
  )) {
    const input = {
      schools: [{ id: "A", capacity: 1, ...(schoolField && { [schoolField]: 1 }) }],
      students: [{ id: "a", choices: ["A"], ...(studentField && { [studentField]: "A" }) }],
    };
    expect(checkPlainInput(input)).toMatchObject([
      { code: "rule-in-widget", params: { field: schoolField ?? studentField } },
    ]);
  }
});

test("on-top within an institution is not called strategy-proof", async () => {
  const input = {
    schools: [
      { id: "A", capacity: 3, reserved: { a: 2 }, institution: "one", institutionCapacity: 3 },
      { id: "B", capacity: 1, institution: "one", institutionCapacity: 3 },
    ],
    students: ["A a", "B c", "A c", "A a", "A a"].map((own, number) => ({
      id: `s${number}`,
      choices: [own[0]],
      group: own[2],
    })),
  };
  const options = { method: "da-stb", seed: 1 };
  const labels = await Promise.all(
    ["first", "on-top"].map((reserves) => allocate(input, { ...options, reserves })),
  );
  expect(labels.map(({ summary }) => summary.strategyProof)).toEqual([true, false]);
});
