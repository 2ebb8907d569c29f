import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import axe from "axe-core";
import { type Browser, chromium } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { findProgram, ROOT } from "./command.js";

/** The headless shell is Chromium without its windows, and opens a page in less than half the time. */
export const executablePath = findProgram(
  "chromium-headless-shell",
  "chromium",
  "chromium-browser",
  "google-chrome",
);
export const DIST = join(ROOT, "packages/web/dist");

const TYPES = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".mjs": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
};

const isAtHome = (line) => /^GET (blob:)?(http:\/\/127\.0\.0\.1:|file:\/\/|null\/)/.test(line);

/** Gives a function that opens a page. A script error, or a request to anywhere but loopback or the disk, fails the test. */
export function useBrowser() {
  let browser: Browser;
  beforeAll(async () => {
    browser = await chromium.launch({
      executablePath,
      args: ["--disable-background-networking", "--disable-component-update"],
    });
  });
  afterAll(() => browser?.close());
  return async (address, options = {}) => {
    const context = await browser.newContext({ reducedMotion: "reduce", ...options });
    const page = await context.newPage();
    page.setDefaultTimeout(60_000);
    const faults = [];
    const requests = [];
    page.on("pageerror", (error) => faults.push(error.message));
    context.on("request", (request) => requests.push(`${request.method()} ${request.url()}`));
    onTestFinished(async () => {
      await context.close();
      expect([...faults, ...requests.filter((line) => !isAtHome(line))]).toEqual([]);
    });
    await page.goto(address);
    return page;
  };
}

/** A plain web server on a loopback origin of its own. `/built/…` is the built page; it sends no CORS headers. */
export async function serve(files = {}, headers = {}) {
  const server = createServer((request, response) => {
    const [url] = request.url.split("?");
    const built = join(DIST, url.replace("/built/", ""));
    const content =
      files[url] ??
      (url.startsWith("/built/") && existsSync(built) ? readFileSync(built) : undefined);
    response
      .writeHead(content === undefined ? 404 : 200, {
        "Content-Type": TYPES[extname(url)] ?? "text/plain",
        ...headers,
      })
      .end(content);
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => void server.close());
  return `http://127.0.0.1:${server.address().port}`;
}

export const DARK_PHONE = { colorScheme: "dark", width: 360 };
export const LIGHT_DESKTOP = { colorScheme: "light", width: 1280 };
const LOOKS = [DARK_PHONE, LIGHT_DESKTOP];

/** Nothing sticks out in either look, and axe finds nothing in those that are `audited`. */
export async function expectAccessible(page, audited = LOOKS) {
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(axe.source);
  for (const look of LOOKS) {
    await page.emulateMedia({ colorScheme: look.colorScheme });
    await page.setViewportSize({ width: look.width, height: 800 });
    const width = await page.evaluate(() => document.documentElement.scrollWidth);
    expect(width).toBeLessThanOrEqual(look.width);
    if (!audited.includes(look)) continue;
    const violations = await page.evaluate(async () => {
      const found = await window.axe.run({ preload: false, resultTypes: ["violations"] });
      return found.violations.map(({ id, nodes }) => [id, ...nodes.map(({ html }) => html)]);
    });
    expect(violations).toEqual([]);
  }
}

/** Presses Tab until the target has the focus. */
export async function tabTo(page, target) {
  // Finding it anew after each press would take most of a test's time.
  let element = await target.elementHandle();
  for (let presses = 0; presses < 200; presses++) {
    const [hasFocus, isInPage] = await element.evaluate((one) => [
      one.matches(":focus"),
      one.isConnected,
    ]);
    if (hasFocus) return;
    if (!isInPage) element = await target.elementHandle();
    await page.keyboard.press("Tab");
  }
  throw new Error("The keyboard cannot reach it.");
}
