import { type Estimate, estimate } from "../../base/interval.js";
import { Tally } from "../../base/spread.js";
import { NOT_TRIED, SHARES } from "./strategy-experiment.js";
import type { RunRecord } from "./study.js";
import type { Tactic } from "./tactic-names.js";

/** All by true preferences. No seat, or a school that is not on the true list, ranks one past its end. */
export interface LoneOutcome {
  /** The ranks that one student gains while all others are honest. Null if nobody can use the tactic. */
  readonly gain: Estimate | null;
  /** Whether the whole interval of the gain is above 0. */
  readonly pays: boolean;
  readonly samples: number;
  /** Of the samples, how many did better and how many worse. */
  readonly better: number;
  readonly worse: number;
  /** How many more samples ended without a seat that they wanted. */
  readonly stranded: number;
}

/** Means over the draws, when a share of those who can use a tactic do so. */
export interface SharedOutcome {
  readonly share: number;
  readonly users: number;
  readonly meanRank: Estimate;
  readonly meanRankOfUsers: number | null;
  readonly meanRankOfOthers: number | null;
  readonly top1: number;
  /** Students without a seat on their true list. */
  readonly unplaced: number;
}

export interface TacticResult extends LoneOutcome {
  readonly tactic: Tactic;
  readonly shared: readonly SharedOutcome[];
}

const LONE_WIDTH = 3;
const SHARED_WIDTH = 5;

/** One method and one tactic. */
export class TacticTally {
  private readonly gain = new Tally();
  private readonly counts = { better: 0, worse: 0, stranded: 0 };
  private readonly shared = SHARES.map(() => ({
    ranks: new Tally(),
    sums: new Array<number>(SHARED_WIDTH).fill(0),
  }));

  constructor(
    private readonly tactic: Tactic,
    private readonly students: number,
  ) {}

  /** `cell` says which part of the record is theirs. */
  addLone(record: RunRecord, cell: number): void {
    const [honest, tactical, noSeat] = record.slice(cell * LONE_WIDTH);
    if (honest === NOT_TRIED) return;
    this.gain.add(honest - tactical);
    this.counts.better += Number(tactical < honest);
    this.counts.worse += Number(tactical > honest);
    this.counts.stranded += Number(tactical === noSeat) - Number(honest === noSeat);
  }

  /** One draw: a record for each share. */
  addShared(records: readonly RunRecord[], cell: number): void {
    this.shared.forEach(({ ranks, sums }, index) => {
      const part = records[index].slice(cell * SHARED_WIDTH);
      for (let field = 0; field < SHARED_WIDTH; field++) sums[field] += part[field];
      ranks.add((part[1] + part[2]) / (this.students || 1));
    });
  }

  result(): TacticResult {
    const gain = this.gain.count > 0 ? estimate(this.gain) : null;
    const shared = this.shared.flatMap(({ ranks, sums }, index): SharedOutcome[] => {
      if (ranks.count === 0) return [];
      const [users, usersSum, othersSum, firstChoices, unplaced] = sums.map(
        (sum) => sum / ranks.count,
      );
      return [
        {
          share: SHARES[index],
          users,
          meanRank: estimate(ranks),
          meanRankOfUsers: users > 0 ? usersSum / users : null,
          meanRankOfOthers: users < this.students ? othersSum / (this.students - users) : null,
          top1: firstChoices / (this.students || 1),
          unplaced,
        },
      ];
    });
    return {
      tactic: this.tactic,
      gain,
      pays: (gain?.low ?? 0) > 0,
      samples: this.gain.count,
      ...this.counts,
      shared,
    };
  }
}
