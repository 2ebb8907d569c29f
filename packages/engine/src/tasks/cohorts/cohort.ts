import { Random } from "../../base/random.js";
import type { Student } from "../../model/input.js";
import { NONE } from "../../model/market.js";
import { type ListEnd, Lists } from "./lists.js";
import type { CohortOptions } from "./options.js";
import { type City, type Stratum, scaled } from "./strata.js";
import { pickIndex } from "./wheel.js";

type Wish = Pick<Student, "twins" | "friends">;

const FRIENDS_WITH_ONE_FIRST_CHOICE = 0.5;
const STREAM_WORDS = 4;

/**
 * The students that a seed gives, without names, and numbered as a `Problem` numbers them. A school is its place in
 * the city.
 *
 * Each list has a random stream of its own. So a list is drawn only when it is asked for, and the students stay
 * the same when only the length of the lists changes.
 */
export class Cohort {
  readonly size: number;
  readonly stratumOf: Int32Array;
  /** By student: 1 for priority at their first choice. */
  readonly hasPriority: Uint8Array;
  /** The label that the two students of a pair share. */
  readonly wishes = new Map<number, Wish>();
  /** By student. Empty without groups. */
  readonly groupOf: string[] = [];
  private readonly streams: Int32Array;
  /** By student: the first choice that they took over from a friend, or `NONE`. */
  private readonly agreedOn: Int32Array;
  private readonly listRandom = new Random(new Int32Array(STREAM_WORDS));

  constructor(
    private readonly city: City,
    options: CohortOptions,
    seed: string,
  ) {
    const sizes = city.strata.map(({ size }) => scaled(size, options.scale));
    this.size = sizes.reduce((total, size) => total + size, 0);
    this.stratumOf = new Int32Array(this.size);
    this.hasPriority = new Uint8Array(this.size);
    this.streams = new Int32Array(STREAM_WORDS * this.size);
    this.agreedOn = new Int32Array(this.size).fill(NONE);

    const random = Random.fromSeed(seed, "cohort");
    let start = 0;
    sizes.forEach((size, stratum) => {
      this.stratumOf.fill(stratum, start, start + size);
      this.drawStreams(start, size, options, random);
      start += size;
    });
    this.drawDetails(options, random);
  }

  /** Adds a student's schools to `list`, best first. */
  drawList(student: number, list: ListEnd): void {
    this.stratum(student).drawList(list, this.streamOf(student), this.agreedOn[student]);
  }

  /** `NONE` for an empty list. */
  firstChoice(student: number): number {
    const { listLength, drawFirst } = this.stratum(student);
    if (listLength === 0) return NONE;
    if (drawFirst && this.agreedOn[student] === NONE) return drawFirst(this.streamOf(student));
    const list: number[] = [];
    this.drawList(student, list);
    return list[0];
  }

  /** Everyone's whole list, with room for one more. */
  lists(): Lists {
    const lists = new Lists(this.size + 1);
    for (let student = 0; student < this.size; student++) {
      this.drawList(student, lists);
      lists.close();
    }
    return lists;
  }

  stratum(student: number): Stratum {
    return this.city.strata[this.stratumOf[student]];
  }

  /** From its start. It is valid until the next call. */
  private streamOf(student: number): Random {
    const { listRandom, streams } = this;
    for (let word = 0; word < STREAM_WORDS; word++)
      listRandom.state[word] = streams[STREAM_WORDS * student + word];
    return listRandom;
  }

  /** For one stratum: first its twins, then its friends, then the others. */
  private drawStreams(
    start: number,
    size: number,
    { twins = 0, friends = 0 }: CohortOptions,
    random: Random,
  ): void {
    const { streams, wishes } = this;
    const end = start + size;
    const stratum = this.stratumOf[start] + 1;
    let student = start;
    const pairs = (share: number): number =>
      Math.min(Math.round((size * share) / 2), (end - student) >> 1);
    const startPair = (wish: Wish): void => {
      wishes.set(student, wish).set(student + 1, wish);
      random.splitInto(streams, STREAM_WORDS * student);
    };

    for (let pair = pairs(twins); pair > 0; pair--, student += 2) {
      startPair({ twins: `T${stratum}.${pair}` });
      const second = STREAM_WORDS * (student + 1);
      streams.copyWithin(second, second - STREAM_WORDS, second);
    }
    for (let pair = pairs(friends); pair > 0; pair--, student += 2) {
      startPair({ friends: `F${stratum}.${pair}` });
      if (random.fraction() < FRIENDS_WITH_ONE_FIRST_CHOICE)
        this.agreedOn[student + 1] = this.firstChoice(student);
      random.splitInto(streams, STREAM_WORDS * (student + 1));
    }
    for (; student < end; student++) random.splitInto(streams, STREAM_WORDS * student);
  }

  private drawDetails(
    { priorityShare = this.city.priorityShare, groups = {} }: CohortOptions,
    random: Random,
  ): void {
    const names = Object.keys(groups).sort();
    const sizes = names.map((name) => groups[name]);
    for (let student = 0; student < this.size; student++) {
      if (random.fraction() < priorityShare && this.stratum(student).listLength > 0)
        this.hasPriority[student] = 1;
      if (names.length > 0)
        this.groupOf.push(names[pickIndex(sizes, sizes.length, random.fraction())]);
    }
  }
}
