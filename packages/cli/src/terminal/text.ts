import { styleText } from "node:util";
import { plain, withoutCodes } from "@schoolmatch/engine/private/words";

type Style = Parameters<typeof styleText>[0];

export { plain };

/** For a message that may repeat a mistyped flag or a misplaced address. */
export function withoutPasswords(text: string): string {
  return text.replace(/(rediss?:\/+)\S*@/gi, "$1…@").replace(/([?&]password=)[^\s']*/gi, "$1…");
}

/** Styled only on a terminal that wants colour. */
export function styled(
  style: Style,
  text: string,
  stream: NodeJS.WriteStream = process.stdout,
): string {
  return stream.isTTY && stream.hasColors()
    ? styleText(style, text, { validateStream: false })
    : text;
}

export function print(lines: readonly string[], stream: NodeJS.WriteStream = process.stdout): void {
  stream.write(`${lines.join("\n")}\n`);
}

export function toJson(value: unknown): string {
  return JSON.stringify(value, withoutCodes, 2).split("\n").map(plain).join("\n");
}

export function printJson(value: unknown): void {
  print([toJson(value)]);
}

export function printWarnings(warnings: readonly string[]): void {
  const label = styled("yellow", "warning:", process.stderr);
  for (const warning of warnings) process.stderr.write(`${label} ${plain(warning)}\n`);
}

/** On standard error, so that it is seen whatever the output is. */
export function printUnderstood(sentences: readonly string[] = []): void {
  const label = styled("dim", "read:", process.stderr);
  for (const sentence of sentences) process.stderr.write(`${label} ${plain(sentence)}\n`);
}

export function printError(message: string): void {
  process.stderr.write(
    `${styled("red", "error:", process.stderr)} ${plain(withoutPasswords(message))}\n`,
  );
}

/** Breaks plain text between words, to fit the terminal. Output to a file or pipe stays on one line. */
export function wrap(text: string, indent: string = ""): string[] {
  const width = process.stdout.isTTY
    ? Math.min(process.stdout.columns || 80, 100) - indent.length
    : Infinity;
  const lines: string[] = [];
  for (const word of plain(text).split(" ")) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + 1 + word.length <= width)
      lines[lines.length - 1] = `${last} ${word}`;
    else lines.push(word);
  }
  return lines.map((line) => indent + line);
}
