/** Seeded pseudo-random numbers. An algorithm makes its own, so that its result does not depend on earlier calls. */
export class Random {
  private state: number;

  constructor(seed = 1) {
    this.state = seed | 0;
  }

  /** An integer in [0, bound), for a bound up to 2^32. */
  below(bound: number): number {
    // A Weyl sequence, scrambled by two multiplications.
    this.state = (this.state + 0x9e3779b9) | 0;
    let z = Math.imul(this.state ^ (this.state >>> 16), 0x85ebca6b);
    z = Math.imul(z ^ (z >>> 13), 0xc2b2ae35);
    return Math.floor((((z ^ (z >>> 16)) >>> 0) / 2 ** 32) * bound);
  }

  /** An integer in [low, high]. */
  between(low: number, high: number): number {
    return low + this.below(high - low + 1);
  }

  pick<T>(items: readonly T[]): T {
    return items[this.below(items.length)];
  }
}
