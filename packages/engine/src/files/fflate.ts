// Stands in for fflate in our bundles. The library that writes Excel files calls its `zip`, which starts
// workers for large files: a Node bundle has no `Worker`, and a page's security policy may forbid one.
import { type Zippable, zipSync } from "fflate/browser";

export { strFromU8, strToU8, unzipSync, zipSync } from "fflate/browser";

type Callback<Value> = (error: null, value: Value) => void;

export function zip(files: Zippable, done: Callback<Uint8Array>): void {
  done(null, zipSync(files));
}
