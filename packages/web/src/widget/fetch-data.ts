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

/** By the byte order mark, or else as UTF-8. What is not that was saved by a spreadsheet on Windows. */
function decode(bytes: Uint8Array): string {
  const marked = bytes[0] === 0xff ? "utf-16le" : bytes[0] === 0xfe ? "utf-16be" : "utf-8";
  try {
    return new TextDecoder(marked, { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}
