import type { Job, News, Request } from "./messages.js";

declare const port: MessagePort;

/** It tells its news as it goes, and ends with the last. */
export type Work<Own extends Job> = (
  job: Own,
  signal: { readonly aborted: boolean },
  tell: (news: News) => void,
) => Promise<News>;

export function serve<Own extends Job>(work: Work<Own>): void {
  let signal = { aborted: false };
  port.onmessage = ({ data: { id, job } }: MessageEvent<Request>) => {
    signal.aborted = true;
    if (!job) return;
    signal = { aborted: false };
    const tell = (news: News): void => port.postMessage({ id, ...news });
    work(job as Own, signal, tell).then(tell, (error: Error) => tell({ error: error.message }));
  };
}
