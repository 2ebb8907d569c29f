const BLOCK_BYTES = 2 ** 16;
const ENCODER = /* @__PURE__ */ new TextEncoder();
const ZERO = 0x30;
const MOST_DIGITS = 10;

/** Gathers text as UTF-8, without the many strings that joining it would make. */
export class Utf8Writer {
  isAscii = true;
  private readonly full: Uint8Array[] = [];
  private block = new Uint8Array(BLOCK_BYTES);
  private length = 0;

  text(text: string): void {
    // No UTF-16 unit takes more than three bytes.
    this.makeRoom(3 * text.length);
    const { block, length } = this;
    for (let at = 0; at < text.length; at++) {
      const unit = text.charCodeAt(at);
      if (unit >= 0x80) {
        this.isAscii = false;
        this.length += ENCODER.encodeInto(text, block.subarray(length)).written;
        return;
      }
      block[length + at] = unit;
    }
    this.length += text.length;
  }

  /** From 0 up to 2³¹. */
  wholeNumber(number: number): void {
    this.makeRoom(MOST_DIGITS);
    let at = this.length + 1;
    for (let rest = number; rest >= 10; rest = (rest / 10) | 0) at++;
    const start = this.length;
    this.length = at;
    for (let rest = number; at > start; rest = (rest / 10) | 0)
      this.block[--at] = ZERO + (rest % 10);
  }

  /** All that was written, after `opening`. */
  finish(opening: string): Uint8Array {
    const blocks = [ENCODER.encode(opening), ...this.full, this.block.subarray(0, this.length)];
    const bytes = new Uint8Array(blocks.reduce((sum, { length }) => sum + length, 0));
    let at = 0;
    for (const block of blocks) {
      bytes.set(block, at);
      at += block.length;
    }
    return bytes;
  }

  private makeRoom(bytes: number): void {
    if (this.length + bytes <= this.block.length) return;
    this.full.push(this.block.subarray(0, this.length));
    this.block = new Uint8Array(Math.max(BLOCK_BYTES, bytes));
    this.length = 0;
  }
}
