// A language is one folder in each package that has words, and one tag in the list.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { localeOf } from "../src/locales/index.js";
import { LANGUAGE_TAGS } from "../src/locales/tags.js";
import { ROOT } from "./support/tools.js";

const OTHERS = LANGUAGE_TAGS.filter((tag) => tag !== "en");
const sourceOf = (name) => join(ROOT, "packages", name, "src");

/** The path of every text in a catalogue. */
const textsIn = (value, path = "") =>
  typeof value === "object"
    ? Object.entries(value).flatMap(([key, part]) => textsIn(part, `${path}/${key}`))
    : [path];

test.each(["engine", "web"])("%s has a folder for each language, and no other", (name) => {
  const entries = readdirSync(join(sourceOf(name), "locales"), { withFileTypes: true });
  const folders = entries.filter((entry) => entry.isDirectory()).map((entry) => entry.name);
  expect(folders.sort()).toEqual(LANGUAGE_TAGS.toSorted());
});

test.each(OTHERS)("%s has every text that English has, under its own tag", (tag) => {
  expect(textsIn(localeOf(tag))).toEqual(expect.arrayContaining(textsIn(localeOf("en"))));
  expect(localeOf(tag).report.languageTag).toBe(tag);
});

test("outside its folder, only the lists of languages name one other than English", () => {
  const tags = OTHERS.join("|");
  const named = new RegExp(`"(${tags})(-[A-Z]+)?"|/(${tags})["/]`);
  const naming = ["engine", "cli", "web"].flatMap((name) =>
    readdirSync(sourceOf(name), { recursive: true })
      .filter((path) => path.endsWith(".ts") && !new RegExp(`^locales.(${tags})\\b`).test(path))
      .filter((path) => named.test(readFileSync(join(sourceOf(name), path), "utf8")))
      .map((path) => `${name}/${path.replaceAll("\\", "/")}`),
  );
  expect(naming).toEqual(["engine/locales/tags.ts", "web/locales/index.ts"]);
});
