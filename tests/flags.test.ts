import { expect, test } from "vitest";
import { TOWN, workspace } from "./support/command.js";

test.each([
  ["allocate", "--seed", "--json"],
  ["allocate", "--out", "--jsno"],
  ["compare", "--column", "--seed"],
  ["simulate", "--runs", "-h"],
  ["generate", "--out", "--version"],
])("%s %s does not take %s for its value", (command, flag, next) => {
  expect(workspace().run([command, flag, next])).toMatchObject({
    status: 2,
    stdout: "",
    stderr: `error: ${flag}: It needs a value, but ${next} follows. Give one, or write ${flag}=${next} if that is the value.\n`,
  });
});

test.each([
  ["--seed=--json", "--json"],
  ["--seed -5", "-5"],
  ["--seed -", "-"],
])("%s gives the seed %s", (flags, seed) => {
  expect(workspace().json(`allocate ${TOWN} --method da-stb ${flags}`).seed).toBe(seed);
});
