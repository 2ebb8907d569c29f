import { expect, test } from "vitest";
import { Random } from "../src/base/random.js";
import { withPseudonyms } from "../src/entries/private/pseudonyms.js";
import {
  adviseSeatsOn,
  chancesOn,
  createExperiment,
  runBatch,
  simulateOn,
  testStrategiesOn,
  type Workforce,
} from "../src/entries/private/studies.js";
import { type Input, InputError } from "../src/index.js";
import { howMany } from "./support/markets.js";
import { RULES, ruledMarket, someRules } from "./support/ruled-markets.js";

/** Ids on both sides of the child's, and groups whose order changes as they are folded. */
function withSecrets({ schools, students, priorities }: Input, seed: string): Input {
  const random = Random.fromSeed(seed, "secrets");
  const ids = new Map(students.map(({ id }) => [id, `${"Zaütz9"[random.below(6)]}secret${id}`]));
  const groups = {
    a: ["Zsecret", "z_secret"],
    b: ["bsecret", "B secret"],
    c: ["1secret", "secret"],
  };
  return {
    schools: schools.map(({ reserved, ...school }) => ({
      ...school,
      ...(reserved && { reserved: { Zsecret: reserved.a, bsecret: reserved.b } }),
    })),
    students: students.map((student, row) => ({
      ...student,
      id: ids.get(student.id),
      twins: student.twins && `secret${student.twins}`,
      friends: student.friends && `secret${student.friends}`,
      group: groups[student.group ?? "abc"[row % 3]][random.below(2)],
      extra: { name: "secret" },
      origin: { file: "secret.csv", row },
    })),
    priorities: priorities?.map((row) => ({ ...row, student: ids.get(row.student) })),
  };
}

/** Does each batch both ways, and counts them. */
function comparing(): Workforce & { batches: number } {
  return {
    width: 1,
    batchMs: 100,
    batches: 0,
    async work(study, batch) {
      const { study: sent, restore } = withPseudonyms(study);
      const text = JSON.stringify(sent);
      expect(text).not.toContain("secret");
      const here = runBatch(createExperiment(study), batch);
      const there = runBatch(createExperiment(JSON.parse(text)), batch);
      expect([there.records, restore(there.warnings)]).toEqual([here.records, here.warnings]);
      this.batches++;
      return here;
    },
  };
}

const MARKETS = howMany(9);
const EVOLVING = { generations: 3, balanceWeight: 2 };

test.each([
  [
    "simulate",
    (...[on, input, options]) => simulateOn(on, input, { ...options, ...EVOLVING, runs: 3 }),
  ],
  [
    "chances",
    (...[on, input, options]) =>
      chancesOn(on, input, { ...options, list: ["s0", "s1"], group: "bsecret", runs: 8 }),
  ],
  [
    "strategy",
    (...[on, input, options]) =>
      testStrategiesOn(on, input, { ...options, ...EVOLVING, samples: 2, draws: 0 }),
  ],
  [
    "seats",
    (...[on, input, options]) =>
      adviseSeatsOn(on, input, { ...options, extra: 1, draws: 2, runs: 2 }),
  ],
])("%s gives the same numbers and warnings without any id or label", async (name, conduct) => {
  let studies = 0;
  for (let market = 0; market < MARKETS; market++) {
    const seed = `${name} ${market}`;
    const rules = someRules(seed, [...RULES.slice(0, -1), "priorities", "twins", "friends"]);
    const { input, options } = ruledMarket(seed, rules, { students: 14, seats: 5, rarity: 20 });
    const workforce = comparing();
    await conduct(workforce, withSecrets(input, seed), options).catch((error) => {
      if (!(error instanceof InputError)) throw error;
    });
    if (workforce.batches > 0) studies++;
  }
  expect(studies).toBeGreaterThan(MARKETS / 3);
});
