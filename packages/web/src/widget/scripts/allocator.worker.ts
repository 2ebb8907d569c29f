import { allocate } from "../allocator/work.js";
import { serve } from "../worker.js";

serve(allocate);
