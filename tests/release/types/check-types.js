import { spawnSync } from "node:child_process";
import { copyFileSync, cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { CHECKOUT } from "../support/build.js";
import { inScratchFolder, readJson, readText } from "../support/folders.js";

const TSC = join(CHECKOUT, "tests/node_modules/.bin/tsc");
const FLAGS = "--strict --noEmit --noErrorTruncation --module nodenext --target es2023";

/** Types that users only pass in. */
const INPUTS = /Options$|^(InputFiles?|OutputFormat|Fitness)$/;
/** Types that users get back, but also build or store and pass in. All others are only results. */
const BOTH_WAYS =
  /^(Input|School|Student|Priority|Assignment|InputProblem|Demand|SchoolDemand|LevelDemand|Sweep|Receipt|Result|Summary|Placement|ReserveEntry|Comparison|Simulation)$/;

/**
 * Has tsc compare a build's declarations with a release's, in a project that has it installed.
 * @param {import("../support/build.js").Build} build
 * @param {string} types The release's recorded declarations.
 * @returns {Promise<{ status: number | null, errors: string }>}
 */
export function checkTypes(build, types) {
  return inScratchFolder(types, async (project) => {
    // A copy and no link, so that the declarations cannot lean on the workspace's own dependencies.
    for (const path of ["package.json", ...build.manifest.files]) {
      cpSync(join(build.folder, path), join(project, "node_modules/schoolmatch", path), {
        recursive: true,
      });
    }
    copyFileSync(new URL("losses.d.ts", import.meta.url), join(project, "losses.d.ts"));
    writeFileSync(join(project, "package.json"), '{ "type": "module" }');
    writeFileSync(join(project, "checks.ts"), checksFor(types));
    const { status, stdout, stderr } = spawnSync(TSC, [...FLAGS.split(" "), "checks.ts"], {
      cwd: project,
      encoding: "utf8",
    });
    return { status, errors: stdout + stderr };
  });
}

/** @type {(types: string) => string} */
function checksFor(types) {
  const declarations = readText(types, "library.d.ts") + readText(types, "widget.d.ts");
  /** @type {Record<string, string[]>} */
  const exported = readJson(types, "exports.json");
  const checks = Object.entries(exported).flatMap(([entry, names]) =>
    names.flatMap((name) => {
      const file = entry.endsWith("widget") ? "./widget.js" : "./library.js";
      return viewsOf(name, declarations).map(([role, view, label]) => {
        const [released, today] = [file, entry].map((from) =>
          view.replace("$", `import("${from}").${name}`),
        );
        return `${role}Losses<${released}, ${today}, "${label}">`;
      });
    }),
  );
  return [
    'import type { InputLosses, ResultLosses } from "./losses.js";',
    'import type { Globals } from "./widget.js";',
    "declare function nothingIsLost<Losses extends never>(): Losses;",
    "type Own<Element> = Omit<Element, keyof HTMLElement>;",
    "type Elements<Tags, Tag extends keyof Tags> = { [Name in Tag]: Own<Tags[Name]> };",
    "type Details<Events, Type extends keyof Events> = { [Name in Type]: Events[Name] extends CustomEvent<infer Detail> ? Detail : null };",
    ...[
      ...checks,
      globalCheck("Elements", "HTMLElementTagNameMap"),
      globalCheck("Details", "GlobalEventHandlersEventMap"),
    ].map((check) => `nothingIsLost<${check}>();`),
  ].join("\n");
}

/** @type {(view: string, map: string) => string} */
function globalCheck(view, map) {
  const keys = `keyof Globals.${map}`;
  return `ResultLosses<${view}<Globals.${map}, ${keys}>, ${view}<${map}, ${keys}>, "${map}">`;
}

/**
 * The ways in which an export is used: its role, the type with `$` for the export, and a label.
 * @param {string} name
 * @param {string} declarations
 * @returns {["Input" | "Result", string, string][]}
 */
function viewsOf(name, declarations) {
  const [, kind, isElement] =
    declarations.match(`export (?:declare )?(\\w+) ${name}\\b( extends HTMLElement)?`) ?? [];
  if (kind === "function") {
    return [
      ["Input", "Parameters<typeof $>", `${name}'s arguments`],
      ["Result", "ReturnType<typeof $>", `${name}()`],
    ];
  }
  if (kind === "class") {
    return [
      ["Input", "ConstructorParameters<typeof $>", `new ${name}'s arguments`],
      ["Result", "$", name],
    ];
  }
  if (kind === "const") return [["Result", "typeof $", name]];
  if (isElement) {
    return [
      ["Result", "Own<$>", name],
      ["Result", "$ extends HTMLElement ? true : false", `${name} extends HTMLElement`],
    ];
  }
  if (INPUTS.test(name)) return [["Input", "$", name]];
  if (!BOTH_WAYS.test(name)) return [["Result", "$", name]];
  return [
    ["Input", "$", name],
    ["Result", "$", name],
  ];
}
