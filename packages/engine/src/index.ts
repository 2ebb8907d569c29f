export type { Estimate } from "./base/interval.js";
export type { Message } from "./base/message.js";
export type { Spread } from "./base/spread.js";
export type { RuleName } from "./locales/en/messages/rule-names.js";
export type {
  Assignment,
  Input,
  Move,
  Placement,
  Priority,
  School,
  Student,
} from "./model/input.js";
export { InputError, type InputProblem } from "./model/input-error.js";
export type { Standing } from "./model/order.js";
export type {
  Audit,
  ImpossibleAudit,
  LevelMeasures,
  Offenders,
  PossibleAudit,
  SchoolMeasures,
  Violation,
} from "./solve/audit/types.js";
export type {
  Evolution,
  Fitness,
  Generation,
  PopulationEntry,
  Progress,
  ProofProgress,
  SolverReport,
} from "./solve/contract/evolution.js";
export type { Guarantee, ReserveEntry } from "./solve/contract/lottery.js";
export type { MethodName } from "./solve/contract/names.js";
export type { TwinsRule } from "./solve/contract/rule-options.js";
export type { LastAdmitted, WaitingEntry, WaitingLists } from "./solve/contract/waiting.js";
export type { Backend } from "./solve/kernel/kernel.js";
export type { AllocateOptions } from "./solve/options/task-options.js";
export { type MethodInfo, methods } from "./solve/runner/catalogue.js";
export type { RulesKept, RulesPrice } from "./solve/runner/rules-summary.js";
export { allocate, type Result, type Summary } from "./tasks/allocate.js";
export { type AuditOptions, audit } from "./tasks/audit.js";
export type { Demand, LevelDemand, SchoolDemand } from "./tasks/cohorts/demand.js";
export { type GenerateOptions, generate } from "./tasks/cohorts/generate.js";
export type { CohortOptions } from "./tasks/cohorts/options.js";
export { compare } from "./tasks/compare/compare.js";
export type { CompareOptions, Sweep } from "./tasks/compare/options.js";
export type { ComparedMeasure, Comparison, MethodComparison } from "./tasks/compare/types.js";
export { waitingLists } from "./tasks/decision.js";
export { type ExplainOptions, explain } from "./tasks/explain/explain.js";
export type { Chain, Explanation, Refusal } from "./tasks/explain/types.js";
export { createReceipt, type Receipt, type ReceiptOptions } from "./tasks/receipt/receipt.js";
export { type Verification, type VerifyOptions, verify } from "./tasks/receipt/verify.js";
export { adviseSeats } from "./tasks/seats/advise.js";
export type { SeatGoal, SeatsOptions } from "./tasks/seats/options.js";
export type { SchoolSeats, SeatAdvice, SeatGain, SeatOutcome } from "./tasks/seats/types.js";
export type { LotteryBand } from "./tasks/simulation/chance-tallies.js";
export { type Chances, chances } from "./tasks/simulation/chances.js";
export type {
  ChancesOptions,
  SimulateOptions,
  StrategyOptions,
} from "./tasks/simulation/options.js";
export { type Simulation, simulate } from "./tasks/simulation/simulate.js";
export { type StrategyTest, testStrategies } from "./tasks/simulation/strategy.js";
export type { UpdateOptions } from "./tasks/update/options.js";
export type {
  Change,
  ChangeKind,
  Publication,
  UpdateFigures,
  UpdateResult,
} from "./tasks/update/types.js";
export { update } from "./tasks/update/update.js";
