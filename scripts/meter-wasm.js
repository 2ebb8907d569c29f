// Makes a WASM module count its own work. A solver's nodes and iterations say little of its time, and its clock is
// not the same everywhere. Turns of its loops are both.
import { Buffer } from "node:buffer";

/** The module calls out after this many turns. Changing it changes what a seed gives. */
const TURNS_IN_A_UNIT = 100_000;

const SECTION = { global: 6, export: 7, code: 10 };
const OP = { block: 0x02, loop: 0x03, if: 0x04, end: 0x0b, call: 0x10, callIndirect: 0x11 };

class Reader {
  at = 0;

  /** @param {Uint8Array} bytes */
  constructor(bytes) {
    this.bytes = bytes;
  }

  /** LEB128. Of a signed or long one, only the length is right. */
  number() {
    let value = 0;
    for (let scale = 1; ; scale *= 128) {
      const byte = this.bytes[this.at++];
      value += (byte & 127) * scale;
      if (byte < 128) return value;
    }
  }

  /** @param {number} count */
  skipNumbers(count) {
    for (let left = count; left > 0; left--) this.number();
  }

  /** Bytes that follow their length. */
  sized() {
    const length = this.number();
    this.at += length;
    return this.bytes.subarray(this.at - length, this.at);
  }

  rest() {
    return this.bytes.subarray(this.at);
  }

  /** Passes one instruction, and gives its opcode. */
  instruction() {
    const op = this.bytes[this.at++];
    const within = (/** @type {number} */ first, /** @type {number} */ last) =>
      op >= first && op <= last;
    if (within(0x45, 0xc4) || [0x00, 0x01, 0x05, 0x0b, 0x0f, 0x1a, 0x1b].includes(op)) return op;
    if (
      within(0x02, 0x04) ||
      within(0x0c, 0x0d) ||
      op === OP.call ||
      within(0x20, 0x24) ||
      within(0x3f, 0x42)
    )
      this.number();
    else if (within(0x28, 0x3e) || op === OP.callIndirect) this.skipNumbers(2);
    else if (op === 0x0e) this.skipNumbers(this.number() + 1);
    else if (within(0x43, 0x44)) this.at += op === 0x43 ? 4 : 8;
    else if (op === 0xfc && this.bytes[this.at] <= 11)
      this.skipNumbers([2, 1, 2, 1][this.number() - 8] ?? 0);
    else throw new Error(`The meter does not know opcode ${op}.`);
    return op;
  }
}

/**
 * Valid both as a signed and as an unsigned LEB128.
 * @param {number} value
 * @returns {number[]}
 */
function encode(value) {
  return value < 64 ? [value] : [(value & 127) | 128, ...encode(value >>> 7)];
}

/** @param {readonly (Uint8Array | number[])[]} parts */
function sized(parts) {
  const whole = Buffer.concat(
    parts.map((part) => (Array.isArray(part) ? Buffer.from(part) : part)),
  );
  return Buffer.concat([Buffer.from(encode(whole.length)), whole]);
}

/**
 * An innermost loop only counts, which keeps it quick. The others also look whether a unit is full.
 * @param {Uint8Array} body
 * @param {number[]} count
 * @param {number[]} look
 */
function meterFunction(body, count, look) {
  const reader = new Reader(body);
  reader.skipNumbers(2 * reader.number());
  /** @type {{ at: number, isInnermost: boolean }[]} */
  const loops = [];
  /** @type {(typeof loops[number] | undefined)[]} By open block, the loop that it is or lies in. */
  const open = [undefined];
  while (open.length > 0) {
    const op = reader.instruction();
    const around = open.at(-1);
    if (around && [OP.loop, OP.call, OP.callIndirect].includes(op)) around.isInnermost = false;
    if (op === OP.loop) open.push(loops[loops.push({ at: reader.at, isInnermost: true }) - 1]);
    else if (op === OP.block || op === OP.if) open.push(around);
    else if (op === OP.end) open.pop();
  }
  return sized([
    ...loops.flatMap(({ at, isInnermost }, index) => [
      body.subarray(loops[index - 1]?.at ?? 0, at),
      isInnermost ? count : [...count, ...look],
    ]),
    body.subarray(loops.at(-1)?.at ?? 0),
  ]);
}

/**
 * For each unit of work, the result calls the imported function `hook`, which takes nothing and gives one number.
 * It exports its globals as `global0` and so on, so that a caller can put its whole state back.
 * @param {Uint8Array} wasm A module that imports functions only.
 * @param {string} hook
 */
export function meterWasm(wasm, hook) {
  const hookIndex = WebAssembly.Module.imports(new WebAssembly.Module(wasm)).findIndex(
    ({ name }) => name === hook,
  );
  const reader = new Reader(wasm.subarray(8));
  /** @type {Uint8Array[]} */
  const parts = [wasm.subarray(0, 8)];
  let turns = 0;
  while (reader.rest().length > 0) {
    const id = reader.number();
    const section = new Reader(reader.sized());
    /** @type {(Uint8Array | number[])[]} */
    let content = [section.rest()];
    if (id === SECTION.global) {
      turns = section.number();
      // A mutable i32 that starts at 0.
      content = [encode(turns + 1), section.rest(), [0x7f, 1, 0x41, 0, OP.end]];
    } else if (id === SECTION.export) {
      const added = Array.from({ length: turns + 1 }, (_, index) => [
        ...sized([Buffer.from(`global${index}`)]),
        3,
        index,
      ]);
      content = [encode(section.number() + added.length), section.rest(), ...added];
    } else if (id === SECTION.code) {
      const [get, set, unit] = [
        [0x23, turns],
        [0x24, turns],
        [0x41, ...encode(TURNS_IN_A_UNIT)],
      ];
      // turns++
      const count = [...get, 0x41, 1, 0x6a, ...set];
      // while (turns >= unit) { turns -= unit; hook(); }
      const look = [
        ...get,
        ...unit,
        0x4e,
        OP.if,
        0x40,
        OP.loop,
        0x40,
        ...get,
        ...unit,
        0x6b,
        ...set,
        OP.call,
        hookIndex,
        0x1a,
        ...get,
        ...unit,
        0x4e,
        0x0d,
        0,
        OP.end,
        OP.end,
      ];
      const functions = section.number();
      content = [
        encode(functions),
        ...Array.from({ length: functions }, () => meterFunction(section.sized(), count, look)),
      ];
    }
    parts.push(Buffer.from([id]), sized(content));
  }
  return Buffer.concat(parts);
}
