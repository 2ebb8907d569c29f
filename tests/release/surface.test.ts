import { describe, expect, test } from "vitest";
import { executablePath, serve, useBrowser } from "../support/browser.js";
import { Build, CHECKOUT } from "./support/build.js";
import { linesOf, readText } from "./support/folders.js";
import { RELEASES, recordOf } from "./support/releases.js";
import { PROBES } from "./surface/probes.js";
import { probeWidget } from "./surface/widget.js";
import { checkTypes } from "./types/check-types.js";

const today = new Build(CHECKOUT);

describe.each(RELEASES)("nothing is lost from release %s", (version) => {
  const { surface, stored, types } = recordOf(version);

  function lostFrom(name: string, facts: string[]): string[] {
    const offered = new Set(facts);
    return linesOf(readText(surface, `${name}.txt`)).filter((fact) => !offered.has(fact));
  }

  test.each(Object.keys(PROBES))(
    "in its %s",
    async (name) => {
      expect(lostFrom(name, await PROBES[name](today, stored))).toEqual([]);
    },
    600_000,
  );

  test("in its types", async () => {
    expect(await checkTypes(today, types)).toEqual({ status: 0, errors: "" });
  });

  describe.skipIf(!executablePath)("in a browser", () => {
    const open = useBrowser();

    test("in its widget", async () => {
      const page = await open(`${await serve({ "/site.html": "<!doctype html>" })}/site.html`);
      expect(lostFrom("widget", await probeWidget(today, stored, page))).toEqual([]);
    });
  });
});
