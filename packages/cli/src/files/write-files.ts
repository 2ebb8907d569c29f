import { writeFileSync } from "node:fs";
import { ENDING_SIGNALS } from "../terminal/progress.js";
import { plain } from "../terminal/text.js";
import { descriptorOf, isStream, statOrNothing } from "./destination.js";
import { StagedFile } from "./staged-file.js";
import { describeSystemError } from "./system-error.js";

const MARK = Buffer.from("\uFEFF");

export interface Output {
  readonly path: string;
  readonly content: string | Uint8Array;
}

export type Renderers<Name extends string> = Record<
  Name,
  (path: string) => Output["content"] | Promise<Output["content"]>
>;

/** Makes and writes the outputs that were given a path. */
export async function writeOutputs<Name extends string>(
  paths: Partial<Record<Name, string>>,
  renderers: Renderers<Name>,
): Promise<Output[]> {
  const outputs: Output[] = [];
  for (const name of Object.keys(renderers) as Name[]) {
    const path = paths[name];
    if (path !== undefined) outputs.push({ path, content: await renderers[name](path) });
  }
  writeFiles(outputs);
  return outputs;
}

/** Writes every file beside its place first, so that a failure leaves all earlier files as they were. */
export function writeFiles(outputs: readonly Output[]): void {
  const streams = outputs.filter(({ path }) => isStream(path));
  const staged: StagedFile[] = [];
  // A pipe may wait for its reader for ever, so it goes first, while a signal can still end the program.
  for (const { path, content } of streams)
    if (!printerOf(path)) writing(path, () => writeStream(path, content));
  // With a listener, a signal can neither cut a file short nor leave a temporary one behind.
  const hold = (): void => {};
  for (const signal of ENDING_SIGNALS) process.on(signal, hold);
  try {
    for (const { path, content } of outputs.filter((output) => !streams.includes(output))) {
      writing(path, () => {
        const file = new StagedFile(path);
        staged.push(file);
        file.stage(content);
      });
    }
    commitAll(staged);
  } finally {
    for (const file of staged) file.discard();
    for (const signal of ENDING_SIGNALS) process.off(signal, hold);
  }
  for (const { path, content } of streams) {
    const printer = printerOf(path);
    if (printer) printer.write(printer.isTTY ? forTerminal(content) : withoutMark(content));
  }
}

export function writing(path: string, write: () => void): void {
  try {
    write();
  } catch (error) {
    throw new Error(`${path} could not be written: ${describeSystemError(error)}.`);
  }
}

/** Copies go first: they are the likelier to fail, and can be undone. */
function commitAll(staged: readonly StagedFile[]): void {
  try {
    for (const file of staged.toSorted((first, second) => +second.inPlace - +first.inPlace))
      writing(file.path, () => file.commit());
  } catch (error) {
    for (const file of staged) writing(file.path, () => file.undo());
    throw error;
  }
}

function printerOf(path: string): NodeJS.WriteStream | undefined {
  const descriptor = descriptorOf(path);
  if (descriptor === 1) return process.stdout;
  return descriptor === 2 ? process.stderr : undefined;
}

/** A file behind a descriptor is written through it, at the place where the shell has put it. */
function writeStream(path: string, content: Output["content"]): void {
  const descriptor = statOrNothing(path)?.isFIFO() ? undefined : descriptorOf(path);
  writeFileSync(descriptor ?? path, content, { flag: "a" });
}

/** A byte-order mark is for spreadsheets. The next program in a pipe would take it for text. */
function withoutMark(content: Output["content"]): Buffer {
  const bytes = Buffer.from(content);
  return bytes.subarray(bytes.subarray(0, MARK.length).equals(MARK) ? MARK.length : 0);
}

function forTerminal(content: Output["content"]): string {
  return withoutMark(content).toString().split("\n").map(plain).join("\n");
}
