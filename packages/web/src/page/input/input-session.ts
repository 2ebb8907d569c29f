import { generate, type Input, type Receipt } from "@schoolmatch/engine";
import { readInput } from "@schoolmatch/engine/formats";
import { detectContent, writeTemplate } from "@schoolmatch/engine/private/files";
import { briefWarnings } from "@schoolmatch/engine/private/problems";
import townSchools from "../../../../../examples/small-town/schools.csv?raw";
import townStudents from "../../../../../examples/small-town/students.csv?raw";
import { bytesOf } from "../file-bytes.js";
import type { Content, GivenFile, Overview } from "../types.js";
import { withPageHints } from "./hints.js";
import { overviewOf } from "./overview.js";

export interface Loaded {
  readonly input: Input;
  readonly source: Receipt["source"];
}

/** The worker's side of the input. */
export class InputSession {
  /** `onLoad` hears of each input that can be used. */
  constructor(private readonly onLoad: (loaded: Loaded) => void) {}

  async detect(file: File): Promise<Content> {
    return detectContent(await bytesOf(file));
  }

  async read(files: readonly GivenFile[], lenient: boolean): Promise<Overview> {
    const tables = Object.fromEntries(
      await Promise.all(files.map(async ({ file, content }) => [content, await bytesOf(file)])),
    );
    const read = await readInput(tables, { lenient, carry: true });
    const names = Object.fromEntries(files.map(({ file, content }) => [content, file.name]));
    this.onLoad({ input: read.input, source: { files: names, ...(lenient && { lenient }) } });
    return {
      ...overviewOf(read.input, briefWarnings(withPageHints(read))),
      understood: read.understood?.sentences,
    };
  }

  async example(): Promise<Overview> {
    const input = generate({ seed: "example" });
    this.onLoad({ input, source: undefined });
    return overviewOf(input, []);
  }

  async template(): Promise<Uint8Array> {
    const [schools, students] = [townSchools, townStudents].map((text) => ({
      name: "example",
      bytes: new TextEncoder().encode(text),
    }));
    return writeTemplate((await readInput({ schools, students })).input);
  }
}
