import { type Remote, wrap } from "comlink";
import { keepProblemsInErrors } from "./errors.js";
import type { Session } from "./session.js";
import type { Download } from "./types.js";

keepProblemsInErrors();
const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });

export const session: Remote<Session> = wrap<Session>(worker);

/** Settles only if the worker cannot start. */
export const workerFailed: Promise<unknown> = new Promise((resolve) =>
  worker.addEventListener("error", resolve),
);

const FILE_NAMES: Readonly<Record<Download, string>> = {
  xlsx: "allocation.xlsx",
  csv: "allocation.csv",
  report: "report.html",
  receipt: "receipt.json",
  "reserve lists": "reserve-lists.csv",
  comparison: "comparison.html",
};
const KEEP_DOWNLOAD_MS = 60_000;

export async function download(kind: Download, withOtherColumns: boolean = false): Promise<void> {
  saveAs(FILE_NAMES[kind], await session.download(kind, withOtherColumns));
}

export function saveAs(name: string, content: Uint8Array | string): void {
  const href = URL.createObjectURL(
    new Blob([content as BlobPart], { type: "application/octet-stream" }),
  );
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_DOWNLOAD_MS);
}
