import {
  closeSync,
  fchmodSync,
  fchownSync,
  fstatSync,
  fsyncSync,
  ftruncateSync,
  openSync,
  readFileSync,
  renameSync,
  rmSync,
  type Stats,
  writeFileSync,
  writeSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { followLinks, statOrNothing } from "./destination.js";

const PERMISSIONS = 0o7777;
const OWNER_ONLY = 0o600;

/** New content that waits beside its file. Only the content changes: links, mode and owner stay. */
export class StagedFile {
  /** Whether the content is copied into the earlier file, since a new file could not stand in for it. */
  inPlace = false;
  private readonly target: string;
  private readonly temporary: string;
  private overwritten: Uint8Array | undefined;

  constructor(readonly path: string) {
    this.target = followLinks(path);
    // The name need not be secret, since `stage` opens no file that exists.
    const name = `.schoolmatch-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`;
    this.temporary = join(dirname(this.target), name);
  }

  stage(content: string | Uint8Array): void {
    const earlier = statOrNothing(this.target);
    // Nobody else may open it before it has the earlier file's mode and group.
    const descriptor = openSync(this.temporary, "wx", earlier && OWNER_ONLY);
    try {
      writeFileSync(descriptor, content);
      if (earlier) this.inPlace = earlier.nlink > 1 || !takeAfter(descriptor, earlier);
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
  }

  commit(): void {
    if (this.inPlace) {
      this.overwritten = readFileSync(this.target);
      overwrite(this.target, readFileSync(this.temporary));
    } else renameSync(this.temporary, this.target);
  }

  /** Puts back what a copy has overwritten, in whole or in part. */
  undo(): void {
    if (this.overwritten) overwrite(this.target, this.overwritten);
  }

  discard(): void {
    rmSync(this.temporary, { force: true });
  }
}

/** False if it is not allowed: only root can give a file away. */
function takeAfter(descriptor: number, { uid, gid, mode }: Stats): boolean {
  try {
    const made = fstatSync(descriptor);
    if (made.uid !== uid || made.gid !== gid) fchownSync(descriptor, uid, gid);
    if (made.mode !== mode) fchmodSync(descriptor, mode & PERMISSIONS);
    return true;
  } catch {
    return false;
  }
}

/** Cuts the file last, so that it keeps the room on the disk that undoing this would need. */
function overwrite(path: string, bytes: Uint8Array): void {
  const descriptor = openSync(path, "r+");
  try {
    for (let done = 0; done < bytes.length; ) done += writeSync(descriptor, bytes, done);
    fsyncSync(descriptor);
    ftruncateSync(descriptor, bytes.length);
  } finally {
    closeSync(descriptor);
  }
}
