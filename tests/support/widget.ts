import { expect } from "vitest";
import { serve, useBrowser } from "./browser.js";
import { PATIENTLY } from "./command.js";

export const TAG = "<img src=x>";
export const DEMAND = `school,name,institution,capacity,levels,first_choices,second_choices,third_choices
noord,"Noord, de",,25,vwo,80,40,30
tag,${TAG},,25,vwo|havo,50,50,40
linde-vwo,,Linde,25,vwo,40,50,40
linde-tto-vwo,,Linde,25,vwo,30,40,40
linde-havo,,Linde,25,havo,20,10,10
zuid,Zuid Café,,200,vwo|havo,5,10,20
`;
export const LEVELS = "level;students;list_length\nvwo;200;3\nhavo;25;2\n";

export const chancesTag = (attributes = "") =>
  `<schoolmatch-chances src="demand.csv" levels-src="levels.csv" ${attributes}></schoolmatch-chances>`;
export const withList = (...ids) => `level="vwo" list='${JSON.stringify(ids)}'`;

/** Gathers the widgets' events. */
const LISTENER = `window.heard = [];
for (const name of ["result", "chances", "error"]) addEventListener("schoolmatch-" + name, ({ detail }) => heard.push(detail));`;

/** Gives a function that opens a site with this body. The scripts come from another origin. */
export function useSite() {
  const open = useBrowser();
  return async (body, settings = {}) => {
    const {
      files,
      policy,
      lang = "en",
      scripts = ["widget"],
      before = "",
      hash = "",
      ...options
    } = settings;
    const widgetOrigin = await serve();
    const tags = scripts.map(
      (name) => `<script src="${widgetOrigin}/built/schoolmatch-${name}.js"></script>`,
    );
    const html = `<!doctype html><html lang="${lang}"><title>Site</title><meta name="viewport" content="width=device-width"><meta name="color-scheme" content="light dark"><script src="listener.js"></script><main><h1>Site</h1>${body}</main>${before}${tags.join("")}`;
    const headers = policy
      ? {
          "Content-Security-Policy": `default-src 'self'; script-src 'self' ${widgetOrigin} ${policy}`,
        }
      : {};
    const site = await serve(
      {
        "/site.html": html,
        "/listener.js": LISTENER,
        "/demand.csv": DEMAND,
        "/levels.csv": LEVELS,
        ...files,
      },
      headers,
    );
    return open(`${site}/site.html${hash}`, options);
  };
}

export async function heard(page, count = 1) {
  await expect.poll(() => page.evaluate("heard.length"), PATIENTLY).toBeGreaterThanOrEqual(count);
  return page.evaluate("heard");
}

export const part = (within, name) => within.locator(`[part=${name}]`);

/** Once the element has its schools. */
export async function childIn(element) {
  await element.getByRole("combobox", { name: /^(Level|Advies)/ }).waitFor();
  return element.evaluate(({ level, list, priorityAt }) => ({ level, list, priorityAt }));
}

export async function addSchool(element, query) {
  await element.locator("#search").fill(query);
  await element.locator("#search").press("Enter");
}
