import { ScriptError } from "../errors.js";

/** The options of each of the two words that `option(get)` gives, with their bits. */
const WORDS: readonly Readonly<Record<string, number>>[] = [
  {
    ...{ prot: 0, redSB: 1, notBuckets: 2, notSugar: 3, interrupt: 4, sugarCrit: 5, teach: 6, notSyzMinim: 31 },
    ...{ returnSB: 9, fastHC: 10, staircaseBound: 22, multBound: 23, degBound: 24, redTailSyz: 21, redTail: 25 },
    ...{ redThrough: 7, lazy: 20, intStrategy: 26, infRedTail: 28, notRegularity: 30, weightM: 29 },
  },
  {
    ...{ assign_none: 5, mem: 2, yacc: 3, redefine: 4, reading: 7, loadLib: 6, debugLib: 8, loadProc: 9, defRes: 10 },
    ...{ usage: 11, Imap: 12, prompt: 13, length: 22, notWarnSB: 14, contentSB: 15, cancelunit: 16, modpsolve: 17 },
    ...{ geometricSB: 18, findMonomials: 19, coefStrat: 20, qringNF: 1, warn: 24, intersectSyz: 28, intersectElim: 27 },
  },
];

/** Most options steer Singular's own algorithms and cannot change a result here, but scripts save and restore them. */
export class Options {
  private readonly active = new Set(["redefine", "usage", "prompt"]);

  has(name: string): boolean {
    return this.active.has(name);
  }

  /** Takes `redSB`, `noredSB` or `none`. */
  change(word: string): void {
    const exists = (name: string) => WORDS.some((options) => Object.hasOwn(options, name));
    if (word === "none") this.active.clear();
    else if (exists(word)) this.active.add(word);
    else if (word.startsWith("no") && exists(word.slice(2))) this.active.delete(word.slice(2));
    else throw new ScriptError(`unknown option \`${word}\``);
  }

  names(): string[] {
    return WORDS.flatMap((options) => Object.keys(options).filter((name) => this.has(name)));
  }

  save(): number[] {
    return WORDS.map((options) =>
      Object.entries(options).reduce((word, [name, bit]) => (this.has(name) ? word | (1 << bit) : word), 0),
    );
  }

  restore(words: readonly number[]): void {
    this.active.clear();
    for (const [k, options] of WORDS.entries()) {
      for (const [name, bit] of Object.entries(options)) if (words[k] & (1 << bit)) this.active.add(name);
    }
  }
}
