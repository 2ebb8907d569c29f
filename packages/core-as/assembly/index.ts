// The fast build, with everything.
export * from "./kernel";
export {
  allocateLottery,
  extraSeats,
  hasCompleteList,
  histogram,
  holdsPriority,
  prepareLottery,
  rowOf,
  runLottery,
  unplacedByLottery,
} from "./lottery";
export { setWishes } from "./state";
