import { readJson } from "../support/folders.js";
import { keyPaths } from "./key-paths.js";

/** The classes have more members, but those are private in their source. */
const PUBLIC_MEMBERS = {
  "schoolmatch-allocator":
    "problem src preset method seed population generations crossover mutation autostart start stop",
  "schoolmatch-chances": "demand src levelsSrc level list extraSeats runs seed",
};

/**
 * The elements as a site sees them, once each has given a result and an error.
 * @param {import("../support/build.js").Build} build
 * @param {string} stored
 * @param {import("playwright-core").Page} page An empty page.
 * @returns {Promise<string[]>}
 */
export async function probeWidget(build, stored, page) {
  await page.addScriptTag({ path: build.entry("./widget"), type: "module" });
  const { schools, students } = readJson(stored, "input.json");
  const demand = {
    schools: [{ id: "A", capacity: 5, firstChoices: 9, secondChoices: 0, thirdChoices: 0 }],
    levels: [{ level: "vwo", students: 9, listLength: 1 }],
  };
  /** @type {[keyof typeof PUBLIC_MEMBERS, object, string][]} */
  const uses = [
    [
      "schoolmatch-allocator",
      { problem: { schools, students }, seed: "1", generations: 3, autostart: true },
      "result",
    ],
    ["schoolmatch-allocator", { problem: {}, autostart: true }, "error"],
    ["schoolmatch-chances", { demand, level: "vwo", list: ["A"], runs: 20 }, "chances"],
    ["schoolmatch-chances", { demand: {} }, "error"],
  ];
  const facts = [];
  for (const [tag, properties, lastEvent] of uses) {
    const members = PUBLIC_MEMBERS[tag].split(" ");
    const { found, events } = await page.evaluate(observe, { tag, members, properties, lastEvent });
    const details = events.flatMap(({ type, detail }) => keyPaths(detail, `event ${type} detail`));
    facts.push(...[...found, ...details].map((fact) => `${tag} ${fact}`));
  }
  return facts;
}

/**
 * Runs in the page.
 * @param {{ tag: string, members: string[], properties: object, lastEvent: string }} use
 * @returns {Promise<{ found: string[], events: { type: string, detail: unknown }[] }>}
 */
async function observe({ tag, members, properties, lastEvent }) {
  const PATIENCE_MS = 30_000;
  /** @type {any} */
  const definition = customElements.get(tag);
  if (!definition) return { found: [], events: [] };
  const element = new definition();
  const found = [
    "is defined",
    ...definition.observedAttributes.map((/** @type {string} */ name) => `attribute ${name}`),
    ...members
      .filter((name) => name in element)
      .map((name) => `${typeof element[name] === "function" ? "method" : "property"} ${name}`),
  ];

  /** @type {{ type: string, detail: unknown }[]} */
  const events = [];
  await new Promise((resolve) => {
    setTimeout(resolve, PATIENCE_MS);
    // Events are caught as they leave, so that one with a new name is recorded too.
    element.dispatchEvent = (/** @type {CustomEvent} */ event) => {
      const { type, detail, bubbles, composed } = event;
      events.push({ type, detail });
      if (bubbles) found.push(`event ${type} bubbles`);
      if (composed) found.push(`event ${type} is composed`);
      if (type.endsWith(lastEvent) || type.endsWith("error")) setTimeout(resolve);
      return HTMLElement.prototype.dispatchEvent.call(element, event);
    };
    document.body.append(Object.assign(element, properties));
  });

  /** @type {ShadowRoot} */
  const root = element.shadowRoot;
  for (const { part } of root.querySelectorAll("[part]"))
    for (const name of part) found.push(`part ${name}`);
  for (const sheet of [...root.adoptedStyleSheets, ...root.styleSheets]) {
    for (const { cssText } of sheet.cssRules)
      for (const [, name] of cssText.matchAll(/var\((--schoolmatch-[\w-]+)/g))
        found.push(`reads ${name}`);
  }
  element.remove();
  return { found, events };
}
