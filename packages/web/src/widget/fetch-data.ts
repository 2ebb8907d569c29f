/** A failure names the address. */
export async function fetchAs<Value>(
  address: string,
  parse: (text: string) => Value,
): Promise<Value> {
  try {
    const response = await fetch(address);
    if (!response.ok) throw new Error(`status ${response.status}`);
    return parse(decode(new Uint8Array(await response.arrayBuffer())));
  } catch (error) {
    throw new Error(
      `${address} could not be read (${(error as Error).message}). Check the address, its content, CORS and connect-src.`,
    );
  }
}

/** By the byte order mark, or else as UTF-8. If most of its accents are not that, a spreadsheet on Windows saved it. */
function decode(bytes: Uint8Array): string {
  const as = (encoding: string): string => new TextDecoder(encoding).decode(bytes);
  const text = as(bytes[0] === 0xff ? "utf-16le" : bytes[0] === 0xfe ? "utf-16be" : "utf-8");
  const count = (letter: RegExp): number => text.split(letter).length - 1;
  return 2 * count(/\ufffd/) > count(/[^\s -~]/) ? as("windows-1252") : text;
}
