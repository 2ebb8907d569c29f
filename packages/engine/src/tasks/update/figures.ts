/**
 * `late` is for every late student, with or without a seat. `placed` is for one who had none. `moved-aside` is to a
 * school that the student ranked the same, and `pinned` to a new fixed school, whatever its rank.
 */
export type ChangeKind = "withdrew" | "late" | "placed" | "moved-up" | "moved-aside" | "pinned";

export interface UpdateFigures {
  /** How many changes there are of each kind. */
  readonly changes: Readonly<Record<ChangeKind, number>>;
  /** Of the late students, those who got a seat. */
  readonly latePlaced: number;
  /** The students who asked to stay where they are. */
  readonly kept: number;
  /**
   * Under an optimising method: whether it is proven that no update that keeps priority and all rules places more,
   * costs less, or else moves fewer.
   */
  readonly proven?: boolean;
  /** Under an optimising method. It goes up whenever a release changes what such an update gives. */
  readonly version?: number;
  /** Set where a better allocation was found, and was not taken since nothing has changed. */
  readonly leftAsPublished?: true;
}
