export const POSITION_COUNT: i32 = 256;
// These four are explained in the engine.
export const NONE: i32 = -1;
export const BROKEN_RULE: f64 = 1048576;
export const UNDECIDED: u8 = 255;
export const NO_GROUP: i32 = 255;
