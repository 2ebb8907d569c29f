import { writeFileSync } from "node:fs";
import writeFileAtomic from "write-file-atomic";
import { plain } from "../terminal/text.js";
import { descriptorOf, isStream } from "./paths.js";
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

/** A failure leaves all earlier files as they were. */
export function writeFiles(outputs: readonly Output[]): void {
  const streams = outputs.filter(({ path }) => isStream(path));
  // A pipe may wait for its reader for ever, so it goes first, while a signal can still end the program.
  for (const { path, content } of streams)
    if (!printerOf(path)) writing(path, () => writeFileSync(descriptorOf(path) ?? path, content));
  replaceAll(outputs.filter((output) => !streams.includes(output)));
  for (const { path, content } of streams) {
    const printer = printerOf(path);
    if (printer) printer.write(printer.isTTY ? forTerminal(content) : withoutMark(content));
  }
}

class WriteError extends Error {}

export function writing(path: string, write: () => void): void {
  try {
    write();
  } catch (error) {
    if (error instanceof WriteError) throw error;
    throw new WriteError(`${path} could not be written: ${describeSystemError(error)}.`);
  }
}

/**
 * Each file waits under its temporary name until those after it are written too. We fill it ourselves, since the
 * library takes a write that a full disk cuts short for a whole one.
 */
function replaceAll([first, ...others]: readonly Output[]): void {
  if (!first) return;
  const tmpfileCreated = (temporary: string): void => {
    writeFileSync(temporary, first.content, { flush: true });
    replaceAll(others);
  };
  writing(first.path, () => writeFileAtomic.sync(first.path, "", { tmpfileCreated }));
}

function printerOf(path: string): NodeJS.WriteStream | undefined {
  const descriptor = descriptorOf(path);
  if (descriptor === 1) return process.stdout;
  return descriptor === 2 ? process.stderr : undefined;
}

/** A byte-order mark is for spreadsheets. The next program in a pipe would take it for text. */
function withoutMark(content: Output["content"]): Buffer {
  const bytes = Buffer.from(content);
  return bytes.subarray(bytes.subarray(0, MARK.length).equals(MARK) ? MARK.length : 0);
}

function forTerminal(content: Output["content"]): string {
  return withoutMark(content).toString().split("\n").map(plain).join("\n");
}
