import { build, type Plugin, type Rollup } from "vite";

const ID = "virtual:engine";

type Output = Rollup.RollupOutput["output"];

/**
 * The script's worker as one function that refers to nothing outside itself. A worker is made from its text, and
 * where a policy forbids workers the same function runs in the page. Vite's inline worker would need a second copy
 * for that.
 */
export function engineAsFunction(script: string): Plugin {
  // Each format of a script loads it.
  let engine: Promise<Output> | undefined;
  return {
    name: "engine-as-function",
    resolveId: (source) => (source === ID ? `\0${ID}` : undefined),
    async load(source) {
      if (source !== `\0${ID}`) return undefined;
      engine ??= bundle(`src/widget/scripts/${script}.worker.ts`);
      const [{ code }, licences] = await engine;
      // The page's notices cover the elements' libraries, but not all of the worker's.
      if (script === "widget" && licences.type === "asset")
        this.emitFile({ type: "asset", fileName: licences.fileName, source: licences.source });
      return `export function startEngine(port) {${code}}`;
    },
  };
}

async function bundle(entry: string): Promise<Output> {
  const [{ output }] = (await build({
    configFile: false,
    logLevel: "warn",
    publicDir: false,
    build: {
      lib: { entry, formats: ["iife"], name: "engine" },
      target: "es2023",
      minify: false,
      write: false,
      license: { fileName: "THIRD-PARTY-LICENSES-widget.md" },
    },
  })) as Rollup.RollupOutput[];
  return output;
}
