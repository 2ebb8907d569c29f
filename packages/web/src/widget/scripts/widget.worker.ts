import { allocate } from "../allocator/work.js";
import { draw } from "../chances/work.js";
import { serve } from "../worker.js";

serve((job, signal, tell) =>
  job.task === "draw" ? draw(job, signal, tell) : allocate(job, signal, tell),
);
