// Parameters that fit every code of every catalogue, so that also the rarest message can be put into words.

const column = { letters: "C", header: "Kop" };
const where = { file: "b.csv", row: 7 };
const draw = (lottery, priority) => ({ lottery, priority });

/** With `n` 1 all counts and lists are singular, and with 3 they are plural. `flag` turns every switch. */
export function sampleParams(catalogue, code, n, flag) {
  const some = (...items) => items.slice(0, n);
  const each = (names, value) => Object.fromEntries(names.split(" ").map((name) => [name, value]));
  const places = { first: some(where, where, where), count: n };
  const step = { from: "Oost", to: "West", fromRank: 1, toRank: 2, students: n, twins: flag };
  const all = {
    ...each(
      "count runs most least seats minimum applicants others promised reserved admitted length size number " +
        "rank firstRank trueRank round ownRound gain cost change balance weights longestList cells version " +
        "recorded truth known decimal choices withdrew moved place highest firstSeats students row",
      n,
    ),
    ...each("overCapacity proven cheapest own all twins drawn measured withPriorities", flag),
    ...each("student example id outsider published today", "Anna"),
    ...each("school guaranteed institution typed one other", "Oost"),
    ...each("value text label earlier entry header key tick", "xyz"),
    ...each("column owner", column),
    ...each("first where", where),
    ...each("method by lottery", "da-stb"),
    ...each("methods able", some("rsd", "ttc", "eadam")),
    ...each("sheets groups headers parts levels closing ids claimants", some("Aa", "Bb", "Cc")),
    suggestion: flag ? "West" : undefined,
    file: "a.csv",
    letters: "C",
    encoding: "utf-16",
    whole: "1200",
    program: "0.1.0",
    found: 9,
    reason: "E42",
    level: "havo",
    group: "buurt",
    name: flag ? "capacity" : "reserved_GROUP",
    option: "friendsWeight",
    table: flag ? "students" : "schools",
    record: flag ? "student" : "level",
    wish: flag ? "twins" : "friends",
    kind: flag ? "school" : "institution",
    kept: flag ? "first" : "last",
    unit: flag ? "rank" : "point",
    of: flag ? "groups" : "reservations",
    rule: flag ? "refusedBy" : "onlyRanked",
    what: flag ? "seed" : "allocation",
    field: "fixedSchool",
    figure: "rankSum",
    resembles: flag ? "choices" : "fixed_school",
    friends: -n,
    rows: some(2, 3, 4),
    numbers: [4, 17],
    columns: some(column, { letters: "D", header: "" }, column),
    missing: some("capacity", "school", "level"),
    features: some("priorities", "twins", "group"),
    rules: some("minimum", "ties", "reserved"),
    schools: n,
    steps: [step, { ...step, to: null }, { ...step, from: null }],
    needs: some(
      { school: "Oost", minimum: 3 },
      { school: "Oost", twins: "t", size: 2 },
      { school: "Oost", twins: "t", size: 2, outsider: "Anna" },
    ),
    last: draw(4, flag ? 2 : null),
    expected: { code: "whole-number", params: { least: 0, most: 10_000 } },
    finding: { code: "other-table", params: { table: "priorities" } },
    violation: { code: "missing-student", params: { student: "Anna" } },
    problem: { code: "unknown-choice", params: { student: "Anna", rank: 2, school: "Oost" } },
  };
  const names = some("Anna", "Bo", "Cem");
  const exceptions = [
    [/^(last-(seat|claim|open-seat))$/, { own: draw(9, flag ? "named" : null) }],
    [/^(choice|claim)-of-other-level$/, { admitted: some("vwo", "mavo", "vmbo") }],
    [
      /^(claims-above|pins-below|twins-claimed|rules-cannot)/,
      { students: places, schools: places },
    ],
    [/^(one|some)-of$/, { choices: names }],
    [/^promise-against-priority$/, { schools: some("Oost", "West", "Zuid") }],
    [/^(twins-below-floor|yes-paired)$/, { students: names }],
    [/^(not-at-fixed-school|below-guarantee|keep-against-rule)$/, { promised: "West" }],
    [
      /^class-reached$/,
      { reached: flag ? "named" : n, own: n === 1 ? null : 3, besideRules: flag },
    ],
    [/^priority-at-stake$/, { students: names, admitted: names }],
    [/^(bad-count)$/, { field: "firstChoices" }],
    [/^not-as-drawn$/, { published: 19, drawn: 22 }],
    [/^(cell-altered|published-cell|ambiguous-number)$/, { column: "lottery" }],
    [/^(other-row-count)$/, { rows: n }],
    [/^(formulas-without-value)$/, { columns: some("A", "B", "C") }],
    [/^(columns-may-share-seats)$/, { seats: column }],
    [/^(schools-spelt-alike)$/, { schools: ["Oost", "oost"] }],
    [/^(unknown-column-name)$/, { known: ["school"] }],
    [/^(priority-id-misspelt)$/, { suggestion: flag ? "007" : "Anne" }],
    [/^(joined-levels)$/, { levels: "havo/vwo" }],
    [/^(number-not-shared)$/, { reason: flag ? "supplied" : "no-friends" }],
    [/^(weight-without-labels)$/, { label: flag ? "group" : "friends" }],
    [/^most-(withdrew|came-late)$/, { of: 9 }],
    [/^other-figure$/, { value: 7 }],
    [/^(start-changed)$/, { rules: flag }],
  ];
  const params = Object.assign(
    all,
    ...exceptions.flatMap(([codes, own]) => (codes.test(code) ? own : [])),
  );
  // An update names its students, where most other messages count them.
  return fits(catalogue[code], params) ? params : { ...params, students: names };
}

function fits(entry, params) {
  try {
    return !/undefined|NaN/.test(String(entry(params)));
  } catch {
    return false;
  }
}
