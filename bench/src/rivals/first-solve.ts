// A program of its own: it reads a job from standard input, runs it once, and prints the result.
import { readFileSync } from "node:fs";
import { JOBS, type Jobs } from "./new-process.js";

const { job, input, options } = JSON.parse(readFileSync(0, "utf8"));
console.log(JSON.stringify(await JOBS[job as keyof Jobs](input, options)));
