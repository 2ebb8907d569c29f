// As JavaScript, the kernel borrows the engine's generator.
export type { RandomSource as Random } from "../../script/types";
