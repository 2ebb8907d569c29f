// What the opening of a file assumed or passed over.
import type { Catalogue } from "../message.js";

type InFile = { file: string };

export const FILE_WARNINGS = {
  "read-as-windows-1252": ({ file }: InFile) =>
    `${file} is not UTF-8, so it was read as Windows-1252. Check names with accents.`,
} satisfies Catalogue;
