import type { ArrayName, KernelCalls, KernelExports } from "@schoolmatch/core-as/script";
import type { Market } from "../../model/market.js";

type ViewType<View> = new (buffer: ArrayBuffer, byteOffset: number, length: number) => View;

/** Where an array starts. */
export type Place = Pick<ArrayBufferView, "buffer" | "byteOffset">;

/**
 * A build of core-as that holds one market. It hides where the arrays are. `Functions` and the arrays
 * of `Name` are what it exports beside the kernel.
 */
export abstract class Instance<Handle, Functions = unknown, Name extends string = never> {
  /** The build's functions, each with this run's state already given. */
  readonly exports: KernelCalls<Handle> & Functions & Record<Name, () => Handle>;

  constructor(
    build: KernelExports<unknown, Handle>,
    market: Market,
    groups: number,
    populationSize: number,
  ) {
    const { studentCount, schoolCount, listSchool } = market;
    const state = build.allocate(
      studentCount,
      schoolCount,
      listSchool.length,
      groups,
      populationSize,
    );
    const bound = Object.entries<unknown>(build).map(([name, value]) => [
      name,
      typeof value === "function" ? value.bind(undefined, state) : value,
    ]);
    this.exports = Object.fromEntries(bound);
    for (const name of ["capacity", "listStart", "listSchool"] as const)
      this.write(name, market[name]);
  }

  fill(arrays: Partial<Record<ArrayName | Name, ArrayBufferView>>): void {
    for (const [name, array] of Object.entries(arrays))
      this.write(name as Name, array as ArrayBufferView);
  }

  /** Valid until the instance allocates again. */
  view<View>(Type: ViewType<View>, array: ArrayName | Name | Handle, length: number): View {
    const handle = typeof array === "string" ? this.exports[array as ArrayName]() : array;
    const { buffer, byteOffset } = this.locate(handle);
    return new Type(buffer as ArrayBuffer, byteOffset, length);
  }

  protected abstract locate(array: Handle): Place;

  private write(name: ArrayName | Name, { buffer, byteOffset, byteLength }: ArrayBufferView): void {
    this.view(Uint8Array, name, byteLength).set(new Uint8Array(buffer, byteOffset, byteLength));
  }
}
