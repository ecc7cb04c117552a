/** Choices that depend only on the seed and their order. One more draw changes all later ones. */
export class Random {
  constructor(seed) {
    this.seed = seed;
    this.drawn = 0;
  }

  fraction() {
    let bits = Math.imul(this.seed, 0x2c1b3c6d) ^ Math.imul(++this.drawn, 0x297a2d39);
    for (const shift of [15, 13, 16])
      bits = Math.imul(bits ^ (bits >>> shift), 0x45d9f3b) + this.seed;
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  }

  chance(probability) {
    return this.fraction() < probability;
  }

  between(least, most) {
    return least + Math.floor(this.fraction() * (most - least + 1));
  }

  /** One of the choices, or undefined if there are none. */
  pick(choices) {
    return choices[this.between(0, choices.length - 1)];
  }

  /** One choice from a list of `[weight, choice]`. */
  weighted(entries) {
    return this.pick(entries.flatMap(([weight, choice]) => Array(weight).fill(choice)));
  }

  shuffled(choices) {
    const keyed = choices.map((choice) => ({ choice, key: this.fraction() }));
    return keyed.sort((a, b) => a.key - b.key).map(({ choice }) => choice);
  }

  /** Between `least` and `most` different choices. */
  some(choices, least, most) {
    return this.shuffled(choices).slice(0, this.between(least, most));
  }

  /** Between `least` and `most` results of `draw`, which gets the index. */
  several(least, most, draw) {
    return Array.from({ length: this.between(least, most) }, (_, at) => draw(at));
  }
}

/** The first result of `draw` that is not a failure, if one comes within so many tries. */
export function attempt(tries, draw) {
  for (let tried = 0; tried < tries; tried++) {
    const result = draw();
    if (result) return result;
  }
  return undefined;
}
