/** Short enough that the pieces of a block are still young when they are dropped. */
const BLOCK_LENGTH = 2 ** 14;

/** Gathers text as UTF-8, so that a large file never becomes one string. */
export class Utf8Writer {
  private readonly encoder = new TextEncoder();
  private readonly blocks: Uint8Array[] = [];
  private pending = "";
  private isAscii = true;

  /** A text must not end halfway through a surrogate pair. */
  add(text: string): void {
    this.pending += text;
    if (this.pending.length >= BLOCK_LENGTH) this.encodePending();
  }

  /** All that was added. `mark` goes in front unless that is plain ASCII. */
  finish(mark: string = ""): Uint8Array {
    this.encodePending();
    const blocks = this.isAscii ? this.blocks : [this.encoder.encode(mark), ...this.blocks];
    const bytes = new Uint8Array(blocks.reduce((sum, { length }) => sum + length, 0));
    let at = 0;
    for (const block of blocks) {
      bytes.set(block, at);
      at += block.length;
    }
    return bytes;
  }

  private encodePending(): void {
    const block = this.encoder.encode(this.pending);
    this.isAscii &&= block.length === this.pending.length;
    this.blocks.push(block);
    this.pending = "";
  }
}
