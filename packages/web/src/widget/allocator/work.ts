import { lightAllocate } from "@schoolmatch/engine/light";
import type { AllocateJob } from "../messages.js";
import type { Work } from "../worker.js";

/** A city is solved in the blink of an eye, so early generations wait to be seen. */
const FIRST_PACE_MS = 200;

export const allocate: Work<AllocateJob> = async ({ input, options, paced }, signal, tell) => ({
  result: await lightAllocate(input, options, {
    signal,
    onLottery: (lottery) => tell({ lottery }),
    onProgress(progress) {
      tell({ progress });
      // The shortest wait still keeps a quick run from flooding the page with messages.
      return new Promise((resume) =>
        setTimeout(resume, paced ? FIRST_PACE_MS / (1 + progress.generation / 8) : 0),
      );
    },
  }),
});
