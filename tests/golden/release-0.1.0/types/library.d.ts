export interface AllocateOptions extends RunOptions, Control {
    readonly method?: MethodName;
}
export interface RunOptions extends MethodOptions {
    readonly seed?: string | number;
    readonly backend?: Backend;
}
export interface MethodOptions extends CostOptions {
    readonly noWorseThan?: LotteryName;
    readonly start?: Start;
    readonly fitness?: Fitness;
    readonly population?: number;
    readonly generations?: number;
    readonly crossover?: number;
    readonly mutation?: number;
    readonly selection?: Selection;
    readonly crossoverOperator?: CrossoverOperator;
    readonly mutationOperator?: MutationOperator;
    readonly polish?: boolean;
    readonly timeLimit?: number;
    readonly extraSeats?: number;
}
export interface CostOptions {
    readonly objective?: RankObjective;
    readonly friendsWeight?: number;
    readonly balanceWeight?: number;
    readonly balanceTolerance?: number;
    readonly protect?: "all" | "complete";
    readonly completeList?: number | Readonly<Record<string, number>>;
}
export type RankObjective = "rank" | "squared" | "worst" | `top:${number}` | `weights:${string}`;
export type LotteryName = (typeof LOTTERY_NAMES)[number];
export declare const LOTTERY_NAMES: readonly ["rsd", "da-stb", "da-mtb", "boston", "ttc", "eadam", "amsterdam"];
export type Start = StartMethod | readonly Assignment[];
export type StartMethod = (typeof STARTS)[number];
export declare const STARTS: readonly ["rsd", "da-stb", "da-mtb", "optimal"];
export interface Assignment {
    readonly student: string;
    readonly school?: string | null;
    readonly rank?: number | null;
    readonly origin?: Origin;
}
export interface Origin {
    readonly file: string;
    readonly row: number;
    readonly choiceRows?: readonly number[];
}
export type Fitness = (allocation: readonly Placement[]) => number;
export interface Placement {
    readonly student: string;
    readonly school: string | null;
    readonly rank: number | null;
    readonly lottery?: number;
}
export type Selection = (typeof SELECTIONS)[number];
export declare const SELECTIONS: readonly ["tournament", "roulette"];
export type CrossoverOperator = (typeof CROSSOVER_OPERATORS)[number];
export declare const CROSSOVER_OPERATORS: readonly ["cycle", "school-block"];
export type MutationOperator = (typeof MUTATION_OPERATORS)[number];
export declare const MUTATION_OPERATORS: readonly ["chain", "random", "swap"];
export type Backend = (typeof BACKENDS)[number];
export declare const BACKENDS: readonly ["wasm", "ts"];
export interface Control {
    readonly onProgress?: (progress: Progress) => unknown;
    readonly signal?: {
        readonly aborted: boolean;
    };
}
export interface Progress extends Generation {
    readonly costs: readonly number[];
}
export interface Generation {
    readonly generation: number;
    readonly unplaced: number;
    readonly cost: number;
    readonly meanCost: number;
    readonly bound: number;
}
export type MethodName = (typeof METHOD_NAMES)[number];
export declare const METHOD_NAMES: readonly ["genetic", "genetic-2016", "optimal", "rsd", "da-stb", "da-mtb", "boston", "ttc", "eadam", "amsterdam"];
export declare function allocate(input: Input, options?: AllocateOptions): Promise<Result>;
export interface Input {
    readonly schools: readonly School[];
    readonly students: readonly Student[];
    readonly priorities?: readonly Priority[];
}
export interface School {
    readonly id: string;
    readonly capacity: number;
    readonly levels?: readonly string[];
    readonly institution?: string;
    readonly origin?: Origin;
}
export interface Student {
    readonly id: string;
    readonly choices: readonly string[];
    readonly level?: string;
    readonly priority?: string;
    readonly lottery?: number;
    readonly twins?: string;
    readonly friends?: string;
    readonly group?: string;
    readonly extra?: Readonly<Record<string, string>>;
    readonly origin?: Origin;
}
export interface Priority {
    readonly school: string;
    readonly student: string;
    readonly priority: number;
    readonly origin?: Origin;
}
export interface Result {
    readonly allocation: readonly Placement[];
    readonly summary: Summary;
    readonly history?: readonly Generation[];
    readonly population?: readonly PopulationEntry[];
    readonly reserveLists?: readonly ReserveEntry[];
}
export interface Summary extends RankMeasures, Proof, CostMeasures {
    readonly method: MethodName;
    readonly seed: string;
    readonly backend: Backend;
    readonly solveMs: number;
    readonly floors?: Floors;
    readonly evolution?: Evolution;
    readonly guarantee?: Guarantee;
    readonly options: ResolvedOptions;
    readonly warnings: readonly string[];
}
export interface RankMeasures {
    readonly students: number;
    readonly unplaced: number;
    readonly rankSum: number;
    readonly meanRank: number | null;
    readonly worstRank: number | null;
    readonly rankCounts: readonly number[];
    readonly top1: number;
    readonly top3: number;
    readonly top5: number;
}
export interface Proof {
    readonly cost: number;
    readonly bound: number;
    readonly gap: number | null;
    readonly boundUnplaced: number;
    readonly unplacedGap: number;
    readonly provenOptimal: boolean;
}
export interface CostMeasures {
    readonly terms: {
        readonly ranks: number;
        readonly beyondTop: number;
        readonly friends: number;
        readonly balance: number;
    };
    readonly friendSets: number;
    readonly friendsTogether: number;
    readonly imbalance: number;
    readonly splitTwins: readonly string[];
}
export interface Floors {
    readonly students: number;
    readonly twinsBelow: readonly string[];
}
export interface Evolution {
    readonly generations: number;
    readonly stopped: StopReason;
    readonly unplaced: number;
    readonly cost: number;
    readonly polished: boolean;
    readonly cutAtStep?: number;
    readonly fitness?: number;
}
export type StopReason = "bound" | "stalled" | "generations" | "cancelled" | "time-limit";
export interface Guarantee {
    readonly unplacedBefore: number;
    readonly extraSeats: readonly {
        readonly school: string;
        readonly seats: number;
    }[];
    readonly byHand: readonly string[];
}
export interface ResolvedOptions extends Omit<MethodOptions, "start" | "fitness"> {
    readonly start?: Extract<Start, string> | "given";
}
export interface PopulationEntry {
    readonly frequency: number;
    readonly possible: boolean;
    readonly unplaced: number;
    readonly meanRank: number | null;
}
export interface ReserveEntry {
    readonly school: string;
    readonly place: number;
    readonly student: string;
    readonly rank: number;
    readonly lottery: number;
}
export interface AuditOptions extends CostOptions {
    readonly extraSeats?: number;
}
export declare function audit(input: Input, allocation: readonly Assignment[], options?: AuditOptions): Audit;
export type Audit = PossibleAudit | ImpossibleAudit;
export interface PossibleAudit extends Measures, Proof, CostMeasures {
    readonly possible: true;
    readonly blockedSwapPairs: number;
    readonly violations: readonly Violation[];
    readonly byLevel: readonly LevelMeasures[];
    readonly bySchool: readonly SchoolMeasures[];
    readonly offenders: Offenders;
    readonly warnings: readonly string[];
}
export interface Measures extends RankMeasures, Complaints {
    readonly wastedSeats: number;
    readonly swapPairs: number;
}
export interface Complaints {
    readonly belowFreeSeat: number;
    readonly inSwaps: number;
    readonly inLongerCycles: number;
    readonly justifiedEnvy: number;
}
export interface Violation {
    readonly kind: "unknown-student" | "repeated-student" | "missing-student" | "unknown-school" | "not-listed" | "wrong-rank" | "over-capacity";
    readonly student?: string;
    readonly school?: string;
    readonly message: string;
}
export interface LevelMeasures extends RankMeasures, Complaints {
    readonly level: string | null;
}
export interface SchoolMeasures extends RankMeasures, Complaints {
    readonly school: string;
    readonly capacity: number;
    readonly firstChoices: number;
    readonly wastedSeats: number;
}
export interface Offenders {
    readonly wastedSeats: readonly (Blocked & {
        readonly school: string;
        readonly freeSeats: number;
        readonly students: readonly string[];
    })[];
    readonly swaps: readonly (Blocked & {
        readonly schools: readonly [string, string];
        readonly students: readonly [readonly string[], readonly string[]];
    })[];
    readonly inLongerCycles: readonly string[];
    readonly cycles: readonly {
        readonly moves: readonly Move[];
        readonly blockedBy: readonly Tie[];
    }[];
    readonly justifiedEnvy: readonly {
        readonly student: string;
        readonly school: string;
        readonly admitted: string;
    }[];
}
export interface Blocked {
    readonly blocked: number;
    readonly blockedBy: readonly Tie[];
}
export type Tie = "twins" | "friends" | "balance";
export interface Move {
    readonly student: string;
    readonly from: string | null;
    readonly to: string | null;
    readonly fromRank: number | null;
    readonly toRank: number | null;
}
export interface ImpossibleAudit {
    readonly possible: false;
    readonly violations: readonly Violation[];
    readonly warnings: readonly string[];
}
export interface CompareOptions extends RunOptions {
    readonly methods?: readonly MethodName[];
    readonly sweep?: Sweep;
    readonly draws?: number;
    readonly onProgress?: (progress: {
        readonly done: number;
        readonly total: number;
    }) => void;
    readonly signal?: Control["signal"];
}
export interface Sweep {
    readonly option: "friendsWeight" | "balanceWeight";
    readonly values: readonly number[];
}
export declare function compare(input: Input, options?: CompareOptions): Promise<Comparison>;
export interface Comparison {
    readonly format: "schoolmatch-comparison";
    readonly version: 1;
    readonly seed: string;
    readonly draws: number;
    readonly students: number;
    readonly friendSets: number;
    readonly sweep?: Sweep["option"];
    readonly boundUnplaced: number;
    readonly bound: number;
    readonly methods: readonly MethodComparison[];
    readonly warnings: readonly string[];
}
export interface MethodComparison {
    readonly method: MethodName;
    readonly strategyProof: boolean;
    readonly weight?: number;
    readonly measures: Readonly<Record<ComparedMeasure, Spread | null>>;
    readonly rankCounts: readonly number[];
    readonly placedBySchool: readonly number[];
    readonly history?: readonly Generation[];
}
export type ComparedMeasure = (typeof COMPARED_MEASURES)[number];
export declare const COMPARED_MEASURES: readonly ["unplaced", "rankSum", "meanRank", "worstRank", "top1", "top3", "top5", "cost", "gap", "wastedSeats", "swapPairs", "inSwaps", "inLongerCycles", "justifiedEnvy", "friendsTogether", "imbalance", "splitTwins", "gainers", "losers"];
export interface Spread {
    readonly mean: number;
    readonly sd: number;
    readonly min: number;
    readonly max: number;
}
export interface ExplainOptions extends AllocateOptions {
    readonly receipt?: Receipt;
    readonly allocation?: readonly Assignment[];
}
export interface Receipt {
    readonly format: typeof RECEIPT_FORMAT;
    readonly version: typeof RECEIPT_VERSION;
    readonly program: string;
    readonly method: MethodName;
    readonly methodVersion: number;
    readonly seed: string;
    readonly options: ResolvedOptions;
    readonly cutAtStep?: number;
    readonly input: {
        readonly schools: string;
        readonly students: string;
        readonly priorities: string;
        readonly start?: string;
    };
    readonly result: {
        readonly sha256: string;
        readonly unplaced: number;
        readonly rankSum: number;
        readonly cost: number;
    };
    readonly source?: {
        readonly files?: Readonly<Partial<Record<"schools" | "students" | "priorities" | "input" | "start", string>>>;
        readonly columns?: Readonly<Record<string, string>>;
        readonly lenient?: boolean;
    };
}
export declare const RECEIPT_FORMAT = "schoolmatch-receipt";
export declare const RECEIPT_VERSION = 1;
export declare function explain(input: Input, id: string, options?: ExplainOptions): Promise<Explanation>;
export interface Explanation extends Placement {
    readonly method?: MethodName;
    readonly seed?: string;
    readonly refusals: readonly Refusal[];
    readonly warnings: readonly string[];
}
export interface Refusal {
    readonly school: string;
    readonly rank: number;
    readonly reason: string;
    readonly standings?: Standings;
    readonly chain?: Chain;
}
export interface Standings {
    readonly own: Standing;
    readonly last: Standing;
}
export interface Standing {
    readonly rank: number;
    readonly priority: number | "named" | null;
    readonly lottery: number;
}
export interface Chain {
    readonly moves: readonly Move[];
    readonly costToOthers: number;
    readonly unseats: boolean;
    readonly friendsCost: number;
    readonly balanceCost: number;
}
export interface MethodInfo {
    readonly name: MethodName;
    readonly description: string;
    readonly strategyProof: boolean;
}
export declare const methods: readonly MethodInfo[];
export declare class InputError extends Error {
    readonly problems: readonly InputProblem[];
    readonly name = "InputError";
    constructor(problems: readonly InputProblem[]);
}
export interface InputProblem {
    readonly file?: string;
    readonly row?: number;
    readonly path?: string;
    readonly option?: string;
    readonly cause: string;
    readonly remedy: string;
}
export declare function createReceipt(input: Input, { allocation, summary }: Result, { start, source }?: ReceiptOptions): Receipt;
export interface ReceiptOptions extends Pick<Receipt, "source"> {
    readonly start?: readonly Assignment[];
}
export interface Verification {
    readonly verdict: "matches" | "differs" | "inconclusive";
    readonly findings: readonly string[];
}
export interface VerifyOptions extends Pick<RunOptions, "backend"> {
    readonly allocation?: readonly Assignment[];
    readonly start?: readonly Assignment[];
}
export declare function verify(input: Input, receipt: Receipt, options?: VerifyOptions): Promise<Verification>;
export interface LotteryBand extends Odds {
    readonly from: number;
    readonly to: number;
}
export interface Odds {
    readonly schools: readonly {
        readonly school: string;
        readonly chance: Estimate;
    }[];
    readonly none: Estimate;
}
export interface Estimate {
    readonly mean: number;
    readonly low: number | null;
    readonly high: number | null;
}
export interface Chances extends Odds {
    readonly method: MethodName;
    readonly seed: string;
    readonly runs: number;
    readonly byLottery: readonly LotteryBand[];
    readonly warnings: readonly string[];
}
export interface ChancesOptions extends StudyMethodOptions, StudyControl {
    readonly list: readonly string[];
    readonly level?: string;
    readonly priorityAt?: string;
    readonly method?: MethodName;
    readonly runs?: number;
    readonly seed?: string | number;
}
export type StudyMethodOptions = Omit<RunOptions, "fitness" | "timeLimit" | "seed">;
export interface StudyControl {
    readonly onProgress?: (progress: {
        readonly done: number;
        readonly total: number;
    }) => void;
    readonly signal?: {
        readonly aborted: boolean;
    };
}
export declare function chances(source: Input | CohortOptions, options: ChancesOptions): Promise<Chances>;
export interface CohortOptions extends CohortShape {
    readonly preset?: "amsterdam" | "paper";
    readonly demand?: Demand;
}
export interface CohortShape {
    readonly scale?: number;
    readonly priorityShare?: number;
    readonly twins?: number;
    readonly friends?: number;
    readonly groups?: Readonly<Record<string, number>>;
    readonly listLength?: number | Readonly<Record<string, number>>;
}
export interface Demand {
    readonly schools: readonly SchoolDemand[];
    readonly levels: readonly LevelDemand[];
}
export interface SchoolDemand extends School {
    readonly firstChoices: number;
    readonly secondChoices: number;
    readonly thirdChoices: number;
}
export interface LevelDemand {
    readonly level: string;
    readonly students: number;
    readonly listLength: number;
    readonly origin?: Origin;
}
export interface GenerateOptions extends CohortOptions {
    readonly seed?: string | number;
}
export declare function generate(options?: GenerateOptions): Input & {
    readonly seed: string;
};
export interface SimulateOptions extends StudyMethodOptions, StudyControl, WhatIf {
    readonly methods?: readonly MethodName[];
    readonly runs?: number;
    readonly seed?: string | number;
}
export interface WhatIf {
    readonly addSeats?: Readonly<Record<string, number>>;
    readonly listLength?: number | Readonly<Record<string, number>>;
}
export interface Simulation {
    readonly format: "schoolmatch-simulation";
    readonly version: 1;
    readonly seed: string;
    readonly runs: number;
    readonly students: number;
    readonly freshCohorts: boolean;
    readonly whatIf?: WhatIf;
    readonly results: readonly ArmResult[];
    readonly differences: readonly Difference[];
    readonly warnings: readonly string[];
}
export interface ArmResult {
    readonly method: MethodName;
    readonly changed: boolean;
    readonly measures: Estimates;
    readonly byLevel: readonly {
        readonly level: string | null;
        readonly measures: Estimates;
    }[];
}
export type Estimates = Readonly<Record<(typeof SIMULATED_MEASURES)[number], Estimate | null>>;
export declare const SIMULATED_MEASURES: readonly ["unplaced", "unplacedByLottery", "meanRank", "worstRank", "top1", "top3", "top5"];
export interface Difference {
    readonly method: MethodName;
    readonly changed: boolean;
    readonly against: MethodName;
    readonly measures: Estimates;
}
export declare function simulate(source: Input | CohortOptions, options?: SimulateOptions): Promise<Simulation>;
export interface StrategyOptions extends Omit<StudyMethodOptions, "start">, StudyControl {
    readonly methods?: readonly MethodName[];
    readonly samples?: number;
    readonly draws?: number;
    readonly seed?: string | number;
}
export interface StrategyTest {
    readonly seed: string;
    readonly students: number;
    readonly methods: readonly {
        readonly method: MethodName;
        readonly strategyProof: boolean;
        readonly tactics: readonly TacticResult[];
    }[];
    readonly warnings: readonly string[];
}
export interface TacticResult extends LoneOutcome {
    readonly tactic: Tactic;
    readonly shared: readonly SharedOutcome[];
}
export interface LoneOutcome {
    readonly gain: Estimate | null;
    readonly pays: boolean;
    readonly samples: number;
    readonly better: number;
    readonly worse: number;
    readonly stranded: number;
}
export type Tactic = (typeof TACTICS)[number];
export declare const TACTICS: readonly ["shorten", "pad", "skip"];
export interface SharedOutcome {
    readonly share: number;
    readonly users: number;
    readonly meanRank: Estimate;
    readonly meanRankOfUsers: number | null;
    readonly meanRankOfOthers: number | null;
    readonly top1: number;
    readonly unplaced: number;
}
export declare function testStrategies(source: Input | CohortOptions, options?: StrategyOptions): Promise<StrategyTest>;
export declare function readAllocation(file: InputFile, input: Input, options?: Pick<ReadOptions, "columns">): Promise<{
    allocation: Assignment[];
    warnings: string[];
}>;
export interface InputFile {
    readonly name: string;
    readonly bytes: Uint8Array;
}
export interface ReadOptions {
    readonly columns?: Readonly<Record<string, string>>;
    readonly lenient?: boolean;
    readonly carry?: boolean | readonly string[];
}
export declare function readDemand(files: {
    readonly demand: InputFile;
    readonly levels?: InputFile;
}): Promise<{
    demand: Demand;
    warnings: string[];
}>;
export declare function readInput(files: InputFiles, options?: ReadOptions): Promise<ReadResult>;
export interface InputFiles {
    readonly schools?: InputFile;
    readonly students?: InputFile;
    readonly priorities?: InputFile;
    readonly input?: InputFile;
}
export interface ReadResult {
    readonly input: Input;
    readonly warnings: readonly string[];
}
export declare function readReceipt(file: InputFile): Receipt;
export declare function allocationReport(input: Input, { allocation, summary, history }: Result): string;
export declare function comparisonReport(input: Input, comparison: Comparison): string;
export declare function simulationReport(simulation: Simulation): string;
export type OutputFormat = "csv" | "json" | "xlsx";
export declare function writeAllocation(input: Input, result: Result, format?: OutputFormat): Promise<Uint8Array>;
export declare function comparisonCsv({ methods, seed, draws, sweep }: Comparison): string;
export declare function reserveListsCsv(entries: readonly ReserveEntry[]): string;
export declare function schoolsCsv(input: Pick<Input, "schools">): string;
export declare function studentsCsv(input: Pick<Input, "students">): string;
