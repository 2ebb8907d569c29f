// The project as this browser keeps it, if the user chose so.
import { del, get, update } from "idb-keyval";

const KEY = "schoolmatch-project";

interface Kept {
  /** Tells which tab wrote it, and when. */
  readonly stamp: string;
  readonly bytes: Uint8Array;
}

let stampSeen: string | undefined;

export async function readCopy(): Promise<Uint8Array | undefined> {
  const kept = await get<Kept>(KEY);
  stampSeen = kept?.stamp;
  return kept?.bytes;
}

/** Gives false, and changes nothing, if another tab has written or erased it since this one last did, unless `force`. */
export async function writeCopy(bytes: Uint8Array, force: boolean): Promise<boolean> {
  const stamp = `${Date.now()} ${Math.random()}`;
  let isOurs = false;
  await update<Kept | undefined>(KEY, (kept) => {
    isOurs = force || kept?.stamp === stampSeen;
    return isOurs ? { stamp, bytes } : kept;
  });
  if (isOurs) stampSeen = stamp;
  return isOurs;
}

export function eraseCopy(): Promise<void> {
  return del(KEY);
}
