import { execFile } from "node:child_process";
import { randomUUID } from "node:crypto";
import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { ROOT } from "./support/command.js";

// These install the project three times more, so only CI runs them.
describe.skipIf(!process.env.SCHOOLMATCH_ALL_TESTS)("outside the checkout", () => {
  const scratch = join(tmpdir(), `schoolmatch-${randomUUID()}`);
  const checkout = join(scratch, "checkout");
  // As in a user's own shell: without what npm, pnpm and turbo have added for this test run.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) =>
        !/^(npm_(package|lifecycle|command|exec)|pnpm_|turbo_|vitest|node_(env|path)|init_cwd)/i.test(
          name,
        ),
    ),
  );
  env.PATH = env.PATH.split(":")
    .filter((folder) => !folder.includes("node_modules/.bin"))
    .join(":");
  const sh = async (folder, line) =>
    (await promisify(execFile)("bash", ["-c", line], { cwd: folder, env })).stdout;
  /** Takes this checkout's builds. The install from git is the one that builds from nothing. */
  const withBuilds = (line) => `TURBO_CACHE_DIR="${join(ROOT, ".turbo/cache")}" ${line}`;
  const tool = (name) => join(ROOT, "tests/node_modules/.bin", name);

  beforeAll(async () => {
    const files = (await sh(ROOT, "git ls-files -z --cached --others --exclude-standard")).split(
      "\0",
    );
    for (const file of files.filter((name) => name && existsSync(join(ROOT, name))))
      cpSync(join(ROOT, file), join(checkout, file));
    await sh(
      checkout,
      "git init -q && git add -A && git -c user.name=test -c user.email=test@example.org commit -qm copy",
    );
  });
  afterAll(() => rmSync(scratch, { recursive: true, force: true }));

  test("npm start installs, builds and runs, with paths from the user's own folder", {
    timeout: 600_000,
  }, async () => {
    const output = await sh(
      join(checkout, "examples/paper-2016"),
      withBuilds(
        "npm start --silent -- allocate --schools schools.csv --students students.csv --json",
      ),
    );
    expect(JSON.parse(output)).toMatchObject({ rankSum: 172, backend: "wasm" });
  });

  test.for([
    [
      "a tarball",
      async () =>
        join(
          scratch,
          (
            await sh(checkout, withBuilds(`npm pack --silent --pack-destination ${scratch}`))
          ).trim(),
        ),
    ],
    ["a git URL", async () => `git+file://${checkout}`],
  ])(
    "installed from %s, the command and the README's typed examples work",
    { timeout: 600_000 },
    async ([name, source]) => {
      const project = join(scratch, name.replaceAll(" ", "-"));
      mkdirSync(project);
      writeFileSync(join(project, "package.json"), '{ "type": "module" }');
      await sh(project, `npm install --no-audit ${await source()}`);
      const installed = join(project, "node_modules/schoolmatch");
      expect(await sh(project, "npx --no schoolmatch demo")).toContain("172, proven optimal");
      expect(
        JSON.parse(
          await sh(project, "npx --no schoolmatch simulate --preset paper --runs 4 --json"),
        ).runs,
      ).toBe(4);
      expect(existsSync(join(installed, "packages/web/dist/index.html"))).toBe(true);
      for (const script of ["chances", "allocator"]) {
        const resolving = `console.log(import.meta.resolve("schoolmatch/widget/${script}"))`;
        const found = await sh(project, `node --input-type=module -e '${resolving}'`);
        expect(readFileSync(new URL(found.trim()), "utf8")).toContain(`schoolmatch-${script}`);
      }
      expect(
        readdirSync(join(installed, "packages/engine/dist")).filter((file) =>
          file.includes("LICENSE"),
        ),
      ).toHaveLength(2);
      await sh(project, `${tool("publint")} run --strict --pack false ${installed}`);

      cpSync(join(ROOT, "tests/cases/hard/twins-cost"), project, { recursive: true });
      const proving =
        "npx --no schoolmatch allocate --schools schools.csv --students students.csv --generations 0 --json";
      expect(JSON.parse(await sh(project, proving))).toMatchObject({
        cost: 237,
        solver: { stopped: "proven" },
      });

      cpSync(join(ROOT, "examples/small-town"), project, { recursive: true });
      const examples = ["README.md", "docs/library.md"].flatMap((page) => [
        ...readFileSync(join(ROOT, page), "utf8").matchAll(/```ts\n([\s\S]*?)```/g),
      ]);
      expect(examples.length).toBeGreaterThan(1);
      for (const [index, [, code]] of examples.entries())
        writeFileSync(join(project, `example${index}.ts`), code);
      writeFileSync(
        join(project, "types.ts"),
        'import { allocate } from "schoolmatch";\nimport type { ChancesElement } from "schoolmatch/widget";\nexport type Level = ChancesElement["level"];\nexport type { ChildList } from "schoolmatch/widget/chances";\nexport type { AllocatorElement } from "schoolmatch/widget/allocator";\n// @ts-expect-error\nexport const wrong = () => allocate({ schools: [], students: [] }, { method: "best" });\n',
      );
      const nodeTypes = join(ROOT, "packages/cli/node_modules/@types");
      await sh(
        project,
        `${tool("tsc")} --strict --module nodenext --target es2022 --typeRoots ${nodeTypes} --types node *.ts`,
      );
      for (const index of examples.keys())
        expect(await sh(project, `node example${index}.js`)).not.toBe("");
    },
  );
});
