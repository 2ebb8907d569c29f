import fc from "fast-check";
import { expect, test } from "vitest";
import { splitAtStrays } from "../src/files/sheets/stray-bytes.js";
import { file, messageOf } from "./support/files.js";
import { open } from "./support/workbooks.js";

/** Text as UTF-8, and numbers as single bytes. */
const mixed = (...pieces) =>
  file(
    "list.csv",
    Buffer.concat(pieces.map((piece) => Buffer.from(typeof piece === "string" ? piece : [piece]))),
  );

test.each(["", "\uFEFF"])("a stray byte leaves the UTF-8 around it intact: %j", async (mark) => {
  const { rows, warnings } = await open(
    mixed(`${mark}id\r\n"Zoë\nB"\r\nİlkay\r\nRen`, 0xe9, "\r\n"),
  );
  expect(rows.flat().filter(Boolean)).toEqual(["id", "Zoë\nB", "İlkay", "René"]);
  expect(warnings).toEqual([expect.stringContaining("is UTF-8 but for bytes in row 4,")]);
});

test("one accent outweighs one stray byte", async () => {
  const given = mixed("Café\nx", 0xca);
  expect((await open(given)).rows).toEqual([["Café"], ["xÊ"]]);
});

test("Windows-1252 that is partly valid UTF-8 by chance is read as Windows-1252", async () => {
  const { rows, warnings } = await open(mixed("JOS", 0xc9, 0x92, "S\nRen", 0xe9));
  expect(rows).toEqual([["JOSÉ’S"], ["René"]]);
  expect(warnings).toEqual([expect.stringContaining("is not UTF-8")]);
});

test("whatever lies between stray bytes is valid UTF-8", () =>
  fc.assert(
    fc.property(fc.uint8Array({ min: 0x7e, maxLength: 40 }), (bytes) => {
      for (const [valid] of splitAtStrays(bytes))
        new TextDecoder("utf-8", { fatal: true }).decode(valid);
    }),
    { numRuns: 2000 },
  ));

const json = (more) => file("in.json", JSON.stringify({ schools: [], students: [], ...more }));

test.each([{ priorities: { Noord: { a: 1 } } }, { Voorrang: "a" }, { choices: { a: ["Noord"] } }])(
  "a table in JSON that is no array is refused: %j",
  async (more) => {
    expect(await messageOf(open(json(more)))).toContain("names a table, but is");
  },
);

test("keys in JSON that hold no table are passed over", async () => {
  const more = { priorities: null, voorrang: {}, school: "De Regenboog", notes: { by: "me" } };
  expect((await open(json(more))).sheets).toHaveLength(2);
});
