import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";

const FILES = "--schools schools.csv --students students.csv";
/** What these run is what gets its bytecode kept. */
const REHEARSALS = [
  "generate --scale 0.05 --out .",
  `allocate ${FILES} --out allocation.csv`,
  `allocate ${FILES} --method amsterdam --out allocation.csv`,
  "simulate --scale 0.05 --runs 2 --threads 1",
];

/** For the command's build: runs it a few times, and has `src/start/chunks.ts` save what V8 compiled. */
export const compileAhead = {
  name: "compile-ahead",
  /** @this {{ emitFile(file: { type: "asset", fileName: string, source: string }): string }} */
  generateBundle() {
    // Node 20 takes saved bytecode only for scripts, and so the chunks are no modules.
    this.emitFile({ type: "asset", fileName: "package.json", source: '{ "type": "commonjs" }\n' });
  },
  /**
   * @this {{ warn(message: string): void }}
   * @param {{ dir?: string }} output
   */
  writeBundle(output) {
    const { dir = "" } = output;
    const folder = mkdtempSync(join(tmpdir(), "schoolmatch-"));
    const chunks = JSON.stringify(resolve(dir, "chunks.js"));
    writeFileSync(
      join(folder, "save.cjs"),
      `if (require("node:worker_threads").isMainThread) process.on("exit", require(${chunks}).saveBytecode);`,
    );
    for (const line of REHEARSALS) {
      const args = ["--require", "./save.cjs", resolve(dir, "schoolmatch.js"), ...line.split(" ")];
      const { status, stderr } = spawnSync(process.execPath, [...args, "--seed", "1"], {
        cwd: folder,
      });
      // Without bytecode the command only starts more slowly.
      if (status !== 0) this.warn(`schoolmatch ${line} failed: ${stderr}`);
    }
    rmSync(folder, { recursive: true, force: true });
  },
};
