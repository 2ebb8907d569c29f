import { wasmHex } from "@schoolmatch/core-as/lotteries";
import { fromHex } from "../../base/hex.js";
import { Random } from "../../base/random.js";
import { NONE } from "../../model/market.js";
import type { MethodName } from "../../solve/contract/names.js";
import type { Settings } from "../../solve/contract/options.js";
import { extraSeatsAt } from "../../solve/mechanisms/extra-seats.js";
import type { Counts, Layout } from "./counts.js";
import type { Entrants } from "./entrants.js";

/** In the order in which core-as numbers them. */
const METHODS: readonly MethodName[] = ["rsd", "amsterdam", "da-stb", "da-mtb", "boston", "ttc"];

type ArrayName =
  | "capacity"
  | "listStart"
  | "listSchool"
  | "holderStart"
  | "holder"
  | "holderClass"
  | "hasCompleteList"
  | "extraSeats"
  | "rowOf"
  | "histogram"
  | "unplacedByLottery";

interface Build extends Record<ArrayName, () => number> {
  readonly memory: { readonly buffer: ArrayBuffer };
  allocate(
    students: number,
    schools: number,
    entries: number,
    holders: number,
    rows: number,
    width: number,
  ): void;
  prepare(): void;
  seed(first: number, second: number, third: number, fourth: number): void;
  run(method: number, watched: number): number;
}

type QuickSettings = Omit<Settings, "method" | "seed">;

let compiled: WebAssembly.Module | undefined;

/** Whether there is a quick lottery for these settings. It also needs a market that `entrantsOf` takes. */
export function isQuick(method: MethodName, settings: QuickSettings): boolean {
  const { backend, placeRest, shareNumber } = settings;
  return METHODS.includes(method) && backend === "wasm" && !placeRest && !shareNumber;
}

/** Draws lotteries in WASM and only counts their outcome, which is that of the methods themselves. */
export class QuickLottery {
  private entrants: Entrants | undefined;
  private layout: Layout | undefined;

  private constructor(
    private readonly build: Build,
    private readonly settings: QuickSettings,
  ) {}

  /** Undefined where WASM cannot run. */
  static create(settings: QuickSettings): QuickLottery | undefined {
    try {
      compiled ??= new WebAssembly.Module(fromHex(wasmHex));
      return new QuickLottery(
        new WebAssembly.Instance(compiled).exports as unknown as Build,
        settings,
      );
    } catch {
      return undefined;
    }
  }

  /** For the draws that follow, in place of any before them. */
  load(entrants: Entrants, layout: Layout): this {
    const { market, holders, hasCompleteList } = entrants;
    const { studentCount, schoolCount, listStart, listSchool } = market;
    const { rowOf, rows, width } = layout;
    const holderCount = holders.holder.length;
    this.build.allocate(studentCount, schoolCount, listSchool.length, holderCount, rows, width);
    this.fill({
      listStart,
      listSchool,
      rowOf,
      ...holders,
      ...(hasCompleteList && { hasCompleteList }),
    });
    this.setCapacity(market.capacity);
    this.build.prepare();
    [this.entrants, this.layout] = [entrants, layout];
    return this;
  }

  /** It has the form of `market.capacity`. */
  setCapacity(capacity: Int32Array): void {
    const percent = this.settings.extraSeats;
    const extraSeats = capacity.subarray(0, -1).map((seats) => extraSeatsAt(seats, percent));
    this.fill({ capacity, extraSeats });
  }

  covers(method: MethodName): boolean {
    return (
      isQuick(method, this.settings) &&
      (method !== "amsterdam" || this.entrants?.hasCompleteList !== undefined)
    );
  }

  /**
   * The counts are valid until the next draw. With a `watched` student only that one is sure to be counted right, and
   * `turn` is theirs, from 0, or `NONE` without a single lottery.
   */
  draw(method: MethodName, seed: string, watched: number = NONE): Counts & { turn: number } {
    const { rows, width } = this.layout as Layout;
    const purpose = method === "da-mtb" ? "school lotteries" : "lottery";
    const { state } = Random.fromSeed(seed, purpose);
    this.build.seed(state[0], state[1], state[2], state[3]);
    // Where all schools rank students alike, `rsd` gives the same, and sooner.
    const isAlike = this.entrants?.holders.holder.length === 0;
    const asRun = isAlike && (method === "da-stb" || method === "ttc") ? "rsd" : method;
    const turn = this.build.run(METHODS.indexOf(asRun), watched);
    const { buffer } = this.build.memory;
    return {
      histogram: new Int32Array(buffer, this.addressOf("histogram"), rows * width),
      unplacedByLottery: new Int32Array(buffer, this.addressOf("unplacedByLottery"), rows),
      turn,
    };
  }

  private fill(arrays: Partial<Record<ArrayName, ArrayBufferView>>): void {
    const memory = new Uint8Array(this.build.memory.buffer);
    for (const [name, { buffer, byteOffset, byteLength }] of Object.entries(arrays))
      memory.set(new Uint8Array(buffer, byteOffset, byteLength), this.addressOf(name as ArrayName));
  }

  private addressOf(name: ArrayName): number {
    // An address above 2 GiB arrives as a negative number.
    return this.build[name]() >>> 0;
  }
}
