import { createHash } from "node:crypto";

/** Random choices that depend on the seed's text alone. */
export class Random {
  #drawn = 0;

  constructor(seed) {
    this.seed = seed;
  }

  /** Both bounds are included. */
  integer(least, most) {
    const bits = createHash("sha256")
      .update(`${this.seed}/${this.#drawn++}`)
      .digest()
      .readUInt32BE();
    return least + (bits % (most - least + 1));
  }

  oneIn(n) {
    return this.integer(1, n) === 1;
  }

  pick(choices) {
    return choices[this.integer(0, choices.length - 1)];
  }

  /** Calls one of the functions. */
  either(...makers) {
    return this.pick(makers)();
  }

  several(least, most, make) {
    return Array.from({ length: this.integer(least, most) }, (_, i) => make(i));
  }

  shuffled(items) {
    const left = [...items];
    return items.map(() => left.splice(this.integer(0, left.length - 1), 1)[0]);
  }
}
