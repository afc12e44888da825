import { type Address, Field, type Kernel } from "./kernel.js";
import type { Program } from "./replay.js";

/** Words before a row's columns, and before a step's pivots. */
const ROW_HEADER = 2;
const STEP_HEADER = 4;

/**
 * The reductions of one run of F4 that did not end in zero, as a program that other primes can follow with no monomial
 * in sight. Lists of coefficients go by serial numbers, of which the inputs have the first. wasm/replay.ts has the
 * layout.
 */
export class Trace {
  /** The serial number of each element of the basis. */
  results: readonly number[] = [];
  private words = new Int32Array(256);
  /** Position 0 stays free, to stand for a row that is not yet copied. */
  private size = 1;
  private steps: number[] = [];
  private columnCount = 0;

  /** Notes that a lane of the kernel's current block has turned `source` into `result`. */
  record(kernel: Kernel, source: Address, lane: number, result: Address, columnCount: number): void {
    const step = [this.position(kernel, source), this.position(kernel, result), columnCount, 0];
    const { words, exports } = kernel;
    const start = exports.appliedRows() >> 2;
    const end = start + 2 * exports.countApplied();
    for (let at = start; at < end; at += 2) {
      const row = words[at];
      if ((words[at + 1] >> lane) & 1 && row !== result) {
        step.push(words[(row >> 2) + Field.note] || this.position(kernel, row));
      }
    }
    step[STEP_HEADER - 1] = step.length - STEP_HEADER;
    const position = this.reserve(step.length);
    this.words.set(step, position);
    this.steps.push(position);
    this.columnCount = Math.max(this.columnCount, columnCount);
  }

  /** Forgets all that is recorded, for a run that starts again. */
  clear(): void {
    this.size = 1;
    this.steps = [];
  }

  /** The steps that the results need. */
  program(inputLengths: readonly number[]): Program {
    const { words, results } = this;
    const serial = (row: number) => words[row + Field.serial];
    const last = this.steps.at(-1);
    const lengths = new Int32Array(last === undefined ? inputLengths.length : serial(words[last + 1]) + 1);
    lengths.set(inputLengths);
    const needed = new Uint8Array(lengths.length);
    for (const result of results) needed[result] = 1;
    const steps: number[] = [];
    const entryCounts: number[] = [];
    for (const step of this.steps.toReversed()) {
      const result = words[step + 1];
      if (!needed[serial(result)]) continue;
      lengths[serial(result)] = words[result + Field.length];
      needed[serial(words[step])] = 1;
      let entries = 0;
      for (let at = step + STEP_HEADER; at < step + STEP_HEADER + words[step + STEP_HEADER - 1]; at++) {
        needed[serial(words[at])] = 1;
        entries += words[words[at] + Field.length];
      }
      steps.push(step);
      entryCounts.push(entries);
    }
    return {
      words: words.subarray(0, this.size),
      steps: steps.reverse(),
      entryCounts: entryCounts.reverse(),
      lengths,
      results,
      columnCount: this.columnCount,
    };
  }

  private position(kernel: Kernel, row: Address): number {
    const { words } = kernel;
    const at = row >> 2;
    if (words[at + Field.note] === 0) {
      const columns = words[at + Field.columns] >> 2;
      const length = words[at + Field.length];
      const position = this.reserve(ROW_HEADER + length);
      const own = this.words;
      own[position + Field.length] = length;
      own[position + Field.serial] = words[at + Field.serial];
      for (let t = 0; t < length; t++) own[position + ROW_HEADER + t] = words[columns + t];
      words[at + Field.note] = position;
    }
    return words[at + Field.note];
  }

  /** Makes room for some words, and returns their position. */
  private reserve(count: number): number {
    const position = this.size;
    this.size += count;
    if (this.size > this.words.length) {
      const larger = new Int32Array(2 * this.size);
      larger.set(this.words);
      this.words = larger;
    }
    return position;
  }
}
