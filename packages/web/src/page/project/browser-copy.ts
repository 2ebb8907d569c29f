// The project as this browser keeps it, if the user chose so.
import { del, get, update } from "idb-keyval";

const KEY = "schoolmatch-project";

interface Kept {
  /** Tells which tab wrote it, and when. */
  readonly stamp: string;
  readonly bytes: Uint8Array;
}

const NOT_OURS = new Error("Another tab has written it.");
let stampSeen: string | undefined;

export async function readCopy(): Promise<Uint8Array | undefined> {
  const kept = await get<Kept>(KEY);
  stampSeen = kept?.stamp;
  return kept?.bytes;
}

/** Gives false, and changes nothing, if another tab has written or erased it since this one last did, unless `force`. */
export async function writeCopy(bytes: Uint8Array, force: boolean): Promise<boolean> {
  const stamp = `${Date.now()} ${Math.random()}`;
  try {
    await update<Kept>(KEY, (kept) => {
      if (!force && kept?.stamp !== stampSeen) throw NOT_OURS;
      return { stamp, bytes };
    });
  } catch (error) {
    if (error === NOT_OURS) return false;
    throw error;
  }
  stampSeen = stamp;
  return true;
}

export function eraseCopy(): Promise<void> {
  return del(KEY);
}
