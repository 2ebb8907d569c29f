/** Node's own decoder saves a first run several milliseconds. */
export function fromHex(hex: string): Uint8Array<ArrayBuffer> {
  const { Buffer: NodeBuffer } = globalThis as {
    Buffer?: { from(text: string, encoding: "hex"): Uint8Array<ArrayBuffer> };
  };
  if (NodeBuffer) return NodeBuffer.from(hex, "hex");
  return new Uint8Array(hex.length / 2).map((_, byte) =>
    Number.parseInt(hex.slice(2 * byte, 2 * byte + 2), 16),
  );
}
