// The lotteries as JavaScript.
export * from "../assembly/lotteries/calls";
export { Choice } from "../assembly/lotteries/choice";
export { CLAIMED, NO_CLASS, standingOf } from "../assembly/lotteries/draw";
