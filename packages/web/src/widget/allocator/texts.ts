import type { TEXTS } from "../../locales/en/widget-allocator.js";

export type Texts = typeof TEXTS;

export const CATALOGUES: Texts[] = Object.values(
  import.meta.glob<Texts>("../../locales/*/widget-allocator.ts", { eager: true, import: "TEXTS" }),
);
