import { decide } from "../../src/entries/private/decisions.js";
import { printableLetters } from "../../src/entries/private/documents.js";
import { methods } from "../../src/index.js";
import { RULES, ruledMarket, someRules } from "./ruled-markets.js";

/** A word that no other word holds, and that no letter has by itself. */
const tagged = (kind, number) => `${kind}${String(number).replace(/\d/g, (d) => "abcdefghij"[d])}q`;

/** Every id, name and label can be found by a plain search. */
function withTelltales({ schools, students, priorities }) {
  const idOf = (id) => tagged("Xid", id.slice(1));
  const label = (kind, text) => text && tagged(kind, text.slice(1));
  return {
    schools,
    students: students.map((student, number) => ({
      ...student,
      id: idOf(student.id),
      twins: label("Xtwin", student.twins),
      friends: label("Xfriend", student.friends),
      extra: {
        Voornaam: tagged("Xfirst", number),
        Achternaam: tagged("Xlast", number),
        "Naam vriend": tagged("Xfirst", (number + 1) % students.length),
      },
    })),
    priorities: priorities?.map((row) => ({ ...row, student: idOf(row.student) })),
  };
}

/** For each seed and method, a market with some of the rules, unless the method refuses it. */
export async function* ruledDecisions(seeds, names = methods.map(({ name }) => name)) {
  const extras = ["priorities", "twins", "friends"];
  for (let seed = 0; seed < seeds; seed++) {
    for (const method of names) {
      // Fewer rules in turn, so that the methods that keep few of them get markets too.
      const some = method === "genetic" ? RULES : RULES.slice(0, 1 + (seed % RULES.length));
      const rules = someRules(seed, [...some, ...extras]);
      const market = ruledMarket(seed, rules, { students: 12, schools: 4, seats: 4, rarity: 10 });
      const options = { ...market.options, method, placeRest: seed % 4 === 0 || undefined };
      const keeps = !["genetic-2016", "optimal", "ttc", "eadam"].includes(method);
      const other = method === "genetic" ? "together" : "over-capacity";
      const waived = {
        twinsRule: keeps ? (["together", other, "may-part"] as const)[seed % 3] : "may-part",
        waivePriorities: ["rsd", "genetic-2016"].includes(method) || undefined,
      } as const;
      const limits = method.startsWith("genetic") && { generations: 10 };
      const decision = await decide(withTelltales(market.input), {
        ...options,
        ...waived,
        ...limits,
      }).catch((error) => {
        if (!error.problems) throw error;
      });
      if (decision) yield decision;
    }
  }
}

export const textOf = (markup) =>
  markup
    .replace(/<\/?(?:b|span)>/g, "")
    .replace(/<[^>]*>/g, " ")
    .replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code))
    .replace(/\s+/g, " ")
    .trim();

export const rowsOf = (markup) =>
  [...markup.matchAll(/<tr><td>.*?<\/tr>/g)].map(([row]) =>
    [...row.matchAll(/<td>(.*?)<\/td>/g)].map(([, cell]) => textOf(cell)),
  );

export async function letterTo(decision, id, options = {}) {
  const { sheets } = await printableLetters(decision, { ...options, students: [id] });
  return { markup: sheets[0], text: textOf(sheets[0]), rows: rowsOf(sheets[0]) };
}
