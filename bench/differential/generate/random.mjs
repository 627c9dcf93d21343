/** A seeded source of choices, so that a page can be made again from its name. */
export class Random {
  #state = 0;

  constructor(seed) {
    for (const character of seed) this.#state = Math.imul(this.#state ^ character.codePointAt(0), 16777619) + 1;
  }

  /** A linear congruential step, with its weak low bits mixed away. */
  #next() {
    this.#state = (Math.imul(this.#state, 1664525) + 1013904223) | 0;
    return (Math.imul(this.#state ^ (this.#state >>> 15), 0x2c1b3c6d) >>> 0) / 2 ** 32;
  }

  between(low, high) {
    return low + Math.floor(this.#next() * (high - low + 1));
  }

  chance(probability) {
    return this.#next() < probability;
  }

  pick(choices) {
    return choices[this.between(0, choices.length - 1)];
  }

  /** The usual value, or now and then one of the odd ones. */
  mostly(usual, ...odd) {
    return this.chance(0.8) ? usual : this.pick(odd);
  }

  times(low, high, make) {
    return Array.from({ length: this.between(low, high) }, (_, index) => make(index));
  }
}
