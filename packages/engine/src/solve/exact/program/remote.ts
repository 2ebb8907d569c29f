// HiGHS cannot be told anything while it runs. In a thread of its own, it is stopped by ending that thread.
import { HIGHS_HERE } from "./highs.js";
import { NOT_STARTED, type Request, type Solver, type SolverState } from "./solver.js";

type News =
  { readonly tick: SolverState } | { readonly answer: SolverState } | { readonly failure: string };

/** The way to a thread that runs `answerRequests`. */
interface Line {
  send(request: Request): void;
  end(): void;
}

const MS_BETWEEN_LOOKS = 40;

interface Thread {
  readonly line: Line;
  hear?: (news: News) => void;
}

/**
 * `open` starts a thread when none is idle. It passes on the thread's news, or that it broke as a failure. An idle
 * thread must not keep the program from ending.
 */
export function remoteSolver(open: (hear: (news: News) => void) => Line): Solver {
  const idle: Thread[] = [];
  const start = (): Thread => {
    const thread: Thread = { line: open((news) => thread.hear?.(news)) };
    return thread;
  };
  return {
    solve: (request, watch) =>
      new Promise((resolve, reject) => {
        const thread = idle.pop() ?? start();
        let latest = NOT_STARTED;
        const finish = (isFit: boolean): void => {
          clearInterval(timer);
          thread.hear = undefined;
          if (isFit) idle.push(thread);
          else thread.line.end();
        };
        const timer = setInterval(() => {
          if (!watch.isCut()) return;
          finish(false);
          resolve(latest);
        }, MS_BETWEEN_LOOKS);
        thread.hear = (news) => {
          if ("tick" in news) {
            latest = { ...news.tick, values: news.tick.values ?? latest.values };
            watch.onTick(latest);
            return;
          }
          finish("answer" in news);
          if ("answer" in news) resolve(news.answer);
          else reject(new Error(news.failure));
        };
        thread.line.send(request);
      }),
  };
}

/** Gives the thread's handler for a request. It tells only the ticks that bring something new. */
export function answerRequests(tell: (news: News) => void): (request: Request) => void {
  return (request) => {
    let told = NOT_STARTED;
    const onTick = (tick: SolverState): void => {
      const isNew = tick.values !== told.values;
      if (!isNew && Math.ceil(tick.bound) === Math.ceil(told.bound)) return;
      told = tick;
      tell({ tick: isNew ? tick : { ...tick, values: undefined } });
    };
    HIGHS_HERE.solve(request, { onTick, isCut: () => false }).then(
      (answer) => tell({ answer }),
      (error) => tell({ failure: error instanceof Error ? error.message : String(error) }),
    );
  };
}
