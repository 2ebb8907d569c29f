// Priority beside each rule, wish and option, on seeded markets.
import { Random } from "../../src/base/random.js";
import { familyMarket, withoutNumbers } from "./families.js";
import { RULES, ruledMarket, someRules } from "./ruled-markets.js";

export const TINY = { students: 7, schools: 4, seats: 2 };
export const SMALL = { students: 36, schools: 7, seats: 8, rarity: 24 };

/** `named` adds the `priority` column, and `groups` the groups that balance needs. */
export function priorityMarket(seed, rules, size = TINY) {
  const needsRoom = ["twins", "minimum", "reserved"].some((rule) => rules.includes(rule));
  const seats = size.seats + Number(needsRoom);
  const { input, options } = ruledMarket(seed, rules, { rarity: 10, ...size, seats });
  const random = Random.fromSeed(String(seed), "named priority");
  for (const student of input.students) {
    const { choices } = student;
    if (rules.includes("named") && choices.length > 0 && random.below(3) === 0)
      student.priority = choices[random.below(choices.length)];
    if (rules.includes("groups")) student.group ??= "aab"[random.below(3)];
  }
  return { input, options };
}

const beside =
  (rules, own = {}) =>
  (seed, size) => {
    const chosen = typeof rules === "function" ? rules(seed) : ["priorities", ...rules];
    const { input, options } = priorityMarket(seed, chosen, size);
    return { input, options: { ...options, ...own } };
  };
const some = (rules) => (seed) => ["priorities", ...someRules(seed, rules)];
const without = (...left) => RULES.filter((rule) => !left.includes(rule));
const FLOW_RULES = without("minimum");
const ON_TOP = { reserves: "on-top" };

/** For both methods, and for the integer program too. */
export const RULE_CASES = {
  "nothing else": beside([]),
  "a priority column": beside(["named"]),
  ...Object.fromEntries(FLOW_RULES.map((rule) => [rule, beside([rule])])),
  "reserved seats on top": beside(["reserved"], ON_TOP),
  "reserved seats in its place": beside((seed) => [
    "reserved",
    ...someRules(seed, ["ties", "institutionCapacity"]),
  ]),
  "reserved seats on top in its place": beside(() => ["reserved"], ON_TOP),
  "twins who may part": beside(["twins", "reserved"], { twinsRule: "may-part" }),
  "several rules": beside(some([...FLOW_RULES, "named"])),
  "several rules, on top": beside(some(FLOW_RULES), ON_TOP),
  "no worse than da-stb": beside(some(without("minimum", "institutionCapacity")), {
    noWorseThan: "da-stb",
  }),
};

/** For `genetic`, and for the integer program too. */
export const WISH_CASES = {
  "minimum sizes": beside(["minimum"]),
  "minimum sizes and rules": beside((seed) => ["minimum", ...some(FLOW_RULES)(seed)]),
  twins: beside(["twins"]),
  "twins and rules": beside((seed) => ["twins", ...some(without("reserved"))(seed)]),
  friends: beside(["friends"]),
  "friends and rules": beside((seed) => ["friends", ...some(RULES)(seed)]),
};

/** For `genetic`, and for brute force only. */
export const TINY_WISH_CASES = {
  "twins and triplets with one list": (seed) => ({
    input: withoutNumbers(
      familyMarket(seed, {
        families: 4 + (seed % 2),
        classes: 3,
        seats: 4,
        sizes: seed % 2 ? [1, 1, 2] : [1, 2, 2, 3],
      }).input,
    ),
    options: { seed: String(seed) },
  }),
  "twins and reserved seats": beside(["twins", "reserved"]),
  "twins and reserved seats on top": beside(["twins", "reserved"], ON_TOP),
  "twins who are no worse than in da-stb": beside(["twins"], { noWorseThan: "da-stb" }),
  balance: beside(["groups"], { balanceWeight: 3, balanceTolerance: 0 }),
  everything: beside(some([...RULES, "twins", "friends", "groups", "named"]), { balanceWeight: 1 }),
};

/** For both methods, and for brute force only. */
export const OPTION_CASES = {
  ...Object.fromEntries(
    ["squared", "top:1", "top:2", "worst", "weights:0,0,5"].map((objective) => [
      `the objective ${objective}`,
      beside(some(["ties", "refusedBy", "reserved"]), { objective }),
    ]),
  ),
  "protection for complete lists": beside(some(["ties", "reserved"]), {
    protect: "complete",
    completeList: 3,
  }),
  ...Object.fromEntries(
    ["da-mtb", "rsd", "boston", "ttc", "eadam", "amsterdam"].map((noWorseThan) => [
      `no worse than ${noWorseThan}`,
      beside(some(["ties", "refusedBy"]), { noWorseThan }),
    ]),
  ),
};
