// xoshiro128** (Blackman and Vigna), as in the engine's random.ts.
export class Random {
  private first: u32 = 0;
  private second: u32 = 0;
  private third: u32 = 0;
  private fourth: u32 = 0;

  seed(first: u32, second: u32, third: u32, fourth: u32): void {
    this.first = first;
    this.second = second;
    this.third = third;
    this.fourth = fourth;
  }

  word(): u32 {
    const oldSecond = this.second;
    const mixedThird = this.third ^ this.first;
    const mixedFourth = this.fourth ^ oldSecond;
    this.first ^= mixedFourth;
    this.second = oldSecond ^ mixedThird;
    this.third = mixedThird ^ (oldSecond << 9);
    this.fourth = rotl<u32>(mixedFourth, 11);
    return rotl<u32>(oldSecond * 5, 7) * 9;
  }

  /** Exactly uniform in [0, limit), by Lemire's method. */
  below(limit: i32): i32 {
    const range = u32(limit);
    let product: u64;
    do {
      product = u64(this.word()) * u64(range);
    } while (u32(product) < range && u32(product) < -range % range);
    return i32(product >> 32);
  }

  /** Uniform in [0, 1). */
  fraction(): f64 {
    return f64(this.word()) / 4294967296.0;
  }

  /** Puts the first `count` items in random order. `below` is written out, to keep the state in registers. */
  shuffle(items: StaticArray<i32>, count: i32): void {
    let one = this.first;
    let two = this.second;
    let three = this.third;
    let four = this.fourth;
    for (let limit = u32(count); limit > 1; ) {
      const product = u64(rotl<u32>(two * 5, 7) * 9) * u64(limit);
      const shifted = two << 9;
      three ^= one;
      four ^= two;
      two ^= three;
      one ^= four;
      three ^= shifted;
      four = rotl<u32>(four, 11);
      if (u32(product) < limit && u32(product) < -limit % limit) continue;
      const other = i32(product >> 32);
      const item = items[other];
      limit--;
      items[other] = items[limit];
      items[limit] = item;
    }
    this.seed(one, two, three, four);
  }
}
