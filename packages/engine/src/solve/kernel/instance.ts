import type { ArrayName, KernelCalls, KernelExports } from "@schoolmatch/core-as/script";
import type { KernelSetup } from "./kernel.js";

type ViewType<View> = new (buffer: ArrayBuffer, byteOffset: number, length: number) => View;

/** Where an array starts. */
type Place = Pick<ArrayBufferView, "buffer" | "byteOffset">;

/** A build of core-as that holds one market. It hides where the arrays are. */
export class Instance<Handle> {
  /** The build's functions, each with this run's state already given. */
  readonly exports: KernelCalls<Handle>;
  /** The groups that it has room for: none where balance does not count. */
  readonly groups: number;
  readonly state: unknown;

  constructor(
    build: KernelExports<unknown, Handle>,
    private readonly locate: (array: Handle) => Place,
    { objective: { market, wishes }, populationSize }: KernelSetup,
  ) {
    const { studentCount, schoolCount, capacity, listStart, listSchool } = market;
    this.groups = wishes.balanceWeight > 0 ? wishes.lowShare.length : 0;
    this.state = build.allocate(
      studentCount,
      schoolCount,
      listSchool.length,
      this.groups,
      populationSize,
    );
    const bound = Object.entries<unknown>(build).map(([name, value]) => [
      name,
      typeof value === "function" ? value.bind(undefined, this.state) : value,
    ]);
    this.exports = Object.fromEntries(bound);
    this.fill({ capacity, listStart, listSchool });
  }

  fill(arrays: Partial<Record<ArrayName, ArrayBufferView>>): void {
    for (const [name, { buffer, byteOffset, byteLength }] of Object.entries(arrays)) {
      const bytes = new Uint8Array(buffer, byteOffset, byteLength);
      this.view(Uint8Array, name as ArrayName, byteLength).set(bytes);
    }
  }

  /** Valid until the instance allocates again. */
  view<View>(Type: ViewType<View>, array: ArrayName | Handle, length: number): View {
    const handle = typeof array === "string" ? this.exports[array as ArrayName]() : array;
    const { buffer, byteOffset } = this.locate(handle);
    return new Type(buffer as ArrayBuffer, byteOffset, length);
  }
}
