import { draw } from "../chances/work.js";
import { serve } from "../worker.js";

serve(draw);
