import { describe, expect, test } from "vitest";
import { executablePath } from "../support/browser.js";
import { chancesTag, childIn, DEMAND, useSite } from "../support/widget.js";

const CHILD = { level: "vwo", list: ["noord", "zuid"], priorityAt: "zuid" };

describe.skipIf(!executablePath)("a parent's list of release 0.2.0", () => {
  const site = useSite();

  test.each([
    [
      "the browser",
      {
        before: `<script>localStorage["schoolmatch /site.html "] = '{"version":1,"level":"vwo","list":["noord","zuid"],"priorityAt":"zuid"}'</script>`,
      },
    ],
    ["a link", { hash: "#schoolmatch=1,vwo,zuid,noord,zuid" }],
  ])("comes back from %s", async (_, stored) => {
    const page = await site(chancesTag('runs="20"'), { scripts: ["chances"], ...stored });
    expect(await childIn(page.locator("schoolmatch-chances"))).toEqual(CHILD);
  });

  test("finds a school whose id that release read with single spaces", async () => {
    const page = await site(chancesTag('runs="20"'), {
      scripts: ["chances"],
      files: { "/demand.csv": DEMAND.replace("zuid,", "zuid  oost,") },
      hash: "#schoolmatch=1,vwo,zuid%20oost,noord,zuid%20oost",
    });
    expect(await childIn(page.locator("schoolmatch-chances"))).toMatchObject({
      list: ["noord", "zuid  oost"],
      priorityAt: "zuid  oost",
    });
  });
});
