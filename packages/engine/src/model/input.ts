/** Where a record was read, so that a problem with it can name the file and row. */
export interface Origin {
  readonly file: string;
  /** As a spreadsheet numbers it: the file's first row is 1. */
  readonly row: number;
  /** The row of each choice, where a student's list has a row for each. */
  readonly choiceRows?: readonly number[];
  /** How many of a student's choices a lenient reading dropped. */
  readonly droppedChoices?: number;
}

export interface School {
  readonly id: string;
  /** Seats: a whole number, 0 or more. */
  readonly capacity: number;
  /** The levels it admits. Without any, it admits all. */
  readonly levels?: readonly string[];
  /** Joins the departments of one school. */
  readonly institution?: string;
  /** The school has no students, or at least this many. */
  readonly minimum?: number;
  /** Seats for all departments of its `institution` together. Each of them gives the same number. */
  readonly institutionCapacity?: number;
  /** By `group`, the seats for which its students go first. Those left over are open to all. */
  readonly reserved?: Readonly<Record<string, number>>;
  /** The most seats that `adviseSeats` may give it, its present ones included. No method reads it. */
  readonly maxCapacity?: number;
  readonly origin?: Origin;
}

export interface Student {
  readonly id: string;
  /** School ids, best first. May be empty. */
  readonly choices: readonly string[];
  /** One for each choice, never falling. Equal numbers are a tie, and ranks count tiers: 1, 1, 2. */
  readonly ranks?: readonly number[];
  readonly level?: string;
  /** The school where the student holds priority. */
  readonly priority?: string;
  /** A lottery number drawn elsewhere; the lowest goes first. */
  readonly lottery?: number;
  /** Students who share this label go to one school. */
  readonly twins?: string;
  /** Students who share this label would like to go to one school. */
  readonly friends?: string;
  /** The group that counts for a school's balance, and for its reserved seats. */
  readonly group?: string;
  /** The student is placed at this school, listed or not, before anything else. */
  readonly fixedSchool?: string;
  /** The student never does worse than this school. It ends their list, and they go before all others there. */
  readonly guaranteedSchool?: string;
  /** Schools that will not take the student. Their other choices keep their ranks. */
  readonly refusedBy?: readonly string[];
  /** In an update, the student stays where they are. They are on no waiting list. */
  readonly keep?: boolean;
  /** The schools in a complete list, the same for all students of a level. It takes the place of Amsterdam's. */
  readonly completeListLength?: number;
  /** Other columns, such as a name, to carry along into the allocation file. No method reads them. */
  readonly extra?: Readonly<Record<string, string>>;
  readonly origin?: Origin;
}

/** A lower number is stronger, equal numbers tie, and a student without one is weakest. */
export interface Priority {
  readonly school: string;
  readonly student: string;
  readonly priority: number;
  readonly origin?: Origin;
}

export interface Input {
  readonly schools: readonly School[];
  readonly students: readonly Student[];
  readonly priorities?: readonly Priority[];
}

/** One student's result. `school` and `rank` are null for the unplaced. */
export interface Placement {
  readonly student: string;
  readonly school: string | null;
  /** 1 for the first choice. Null also at a school that the student did not choose. */
  readonly rank: number | null;
  /** The student's number, in methods that have one lottery. */
  readonly lottery?: number;
  /** After a lottery, for a student who came late: 1 if with the first update that had any, and so on. */
  readonly lateRound?: number;
}

/** One row of an allocation made anywhere. A rank, if given, is checked against the list. */
export interface Assignment {
  readonly student: string;
  readonly school?: string | null;
  readonly rank?: number | null;
  /** Only `verify` and `update` read it. */
  readonly lottery?: number;
  readonly lateRound?: number;
  readonly origin?: Origin;
}

export interface Move {
  readonly student: string;
  /** Null stands for unplaced. */
  readonly from: string | null;
  readonly to: string | null;
  readonly fromRank: number | null;
  readonly toRank: number | null;
}
