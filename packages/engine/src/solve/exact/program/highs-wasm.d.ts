/** Made by `highsInBundle` in scripts/bundling.js. */
declare module "virtual:highs-wasm" {
  /** In base64. */
  export const gzippedWasm: string;
  /** Of the function that it calls for each unit of work, and of the one that tells it the time. */
  export const importNames: { readonly meter: string; readonly clock: string };
}
