// The built scripts, against the library.
import { allocate, generate } from "@schoolmatch/engine";
import { checkedDemand, drawOpenings, listOdds } from "@schoolmatch/engine/light";
import { describe, expect, test } from "vitest";
import { executablePath } from "./support/browser.js";
import { heard, useSite } from "./support/widget.js";

/** Every kind of input that the allocator takes, with seats enough and too few. */
function town(seed) {
  const { schools, students } = generate({
    preset: "paper",
    seed,
    listLength: 2 + (seed % 5),
    priorityShare: seed % 2 ? 0.2 : 0,
    twins: 0.1,
    friends: 0.1,
    groups: { a: 1, b: 2 },
  });
  return {
    schools: schools.map((school) => ({ ...school, capacity: school.capacity - (seed % 4) })),
    students,
    priorities:
      seed % 5 > 2
        ? students
            .slice(0, 30)
            .map(({ id, choices }, row) => ({ student: id, school: choices[1], priority: row % 3 }))
        : [],
  };
}

const withoutWishes = (input) => ({
  ...input,
  students: input.students.map(({ twins, friends, ...rest }) => rest),
});

describe.skipIf(!executablePath)("the built engine", () => {
  const embed = useSite();

  function runIn(page, properties) {
    return page.evaluate(
      (own) =>
        new Promise((resolve) => {
          const element = document.querySelector("schoolmatch-allocator");
          for (const name of ["result", "error"])
            element.addEventListener(`schoolmatch-${name}`, ({ detail }) => resolve(detail));
          Object.assign(element, own).start();
        }),
      properties,
    );
  }

  test.each(["allocator", "widget"])(
    "of the script %s allocates and refuses as the library does",
    async (script) => {
      const page = await embed("<schoolmatch-allocator></schoolmatch-allocator>", {
        scripts: [script],
      });
      for (let seed = 0; seed < 14; seed++) {
        const options = {
          seed: String(seed),
          method: seed % 7 === 3 ? "genetic-2016" : "genetic",
          generations: seed % 6,
          population: 4 + seed,
          crossover: seed % 2 ? 0.5 : undefined,
          mutation: seed % 4 ? undefined : 0.01,
        };
        const problem = town(seed);
        const light = await runIn(page, { ...options, problem });
        const full = await allocate(withoutWishes(problem), {
          ...options,
          prove: "never",
          waivePriorities: options.method !== "genetic",
        });
        expect(light.allocation).toEqual(full.allocation);
        expect(full.summary).toMatchObject(light.summary);
        expect([Object.keys(light.summary).length, light.ignoredWishes]).toEqual([12, true]);
      }

      const faulty = {
        schools: [
          { id: "Aa", capacity: -1, levels: ["vwo"] },
          { id: "Aa", capacity: 1, levels: 3, origin: { file: "f", row: 2 } },
        ],
        students: [
          { id: "a", choices: ["Aa", "Aa", "aa"], level: "havo", lottery: 1 },
          { id: "", choices: {}, priority: "elsewhere", lottery: 1, group: 5 },
          { id: "c", choices: [] },
        ],
        priorities: [
          { school: "elsewhere", student: "", priority: "high" },
          ...[1, 2].map((priority) => ({ school: "Aa", student: "a", priority })),
        ],
      };
      for (const problem of [faulty, { schools: [null] }]) {
        const { message } = await runIn(page, { problem });
        await expect(allocate(problem)).rejects.toMatchObject({ message });
      }
    },
  );

  test.each(["chances", "widget"])("of the script %s draws as its source does", async (script) => {
    const demand = checkedDemand();
    const list = [0, 1, 2];
    const ids = JSON.stringify(list.map((row) => demand.schools[row].id));
    const page = await embed(
      `<schoolmatch-chances level="vwo" list='${ids}' runs="20" seed="s"></schoolmatch-chances>`,
      { scripts: [script] },
    );
    const draws = [...drawOpenings(demand, { runs: 20, seed: "s" })];
    const { schools, none } = listOdds(demand, draws, {
      list,
      hasPriority: false,
      isComplete: false,
    });
    expect(await heard(page)).toMatchObject([
      { schools: schools.map((chance) => ({ chance })), none },
    ]);
  });
});
