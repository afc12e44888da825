import { tick } from "../../runtime/monitor.js";
import { type Address, Field, type Kernel, withKernel } from "./kernel.js";

/** The number of primes that one replay serves. They must be below 2^23. */
export const REPLAY_PRIMES = 8;

/** Words before a row's columns, and before a step's pivots. */
const ROW_HEADER = 2;
const STEP_HEADER = 4;

/** The coefficients of each result modulo one prime, of either sign. */
export type Image = readonly ArrayLike<number>[];

/**
 * The reductions of one run of F4 that did not end in zero, as a program that other primes can follow with no monomial
 * in sight. Lists of coefficients go by serial numbers, of which the inputs have the first. wasm/replay.ts has the layout.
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

  /** Lends `work` a function that replays the steps that the results need, from the images of the monic inputs. */
  replaying<T>(
    inputLengths: readonly number[],
    work: (replay: (primes: readonly number[], inputs: readonly Image[]) => (Image | undefined)[]) => T,
  ): T {
    const steps = this.neededSteps();
    const lengths = inputLengths.slice();
    for (const step of steps) lengths[this.serial(this.words[step + 1])] = this.words[this.words[step + 1]];
    return withKernel((kernel) => {
      const { exports } = kernel;
      const values = Array.from(lengths, (length = 0) => exports.allocate(length, 4 * REPLAY_PRIMES));
      exports.beginReplay(kernel.write(this.words.subarray(0, this.size)), kernel.write(values), this.columnCount);
      return work((primes, inputs) => {
        for (const [lane, p] of primes.entries()) {
          exports.setReplayPrime(lane, p);
          for (const [serial, residues] of inputs[lane].entries()) writeLane(kernel, values[serial], lane, residues, p);
        }
        let failed = 0;
        for (const step of steps) {
          failed |= exports.replayStep(step);
          tick(16 * (1 + this.words[step + STEP_HEADER - 1]));
        }
        return primes.map((_, lane) =>
          (failed >> lane) & 1 ? undefined : this.results.map((s) => readLane(kernel, values[s], lane, lengths[s])),
        );
      });
    });
  }

  private serial(row: number): number {
    return this.words[row + Field.serial];
  }

  private neededSteps(): number[] {
    const { words } = this;
    const last = this.steps.at(-1);
    const needed = new Uint8Array(last === undefined ? 0 : this.serial(words[last + 1]) + 1);
    for (const serial of this.results) needed[serial] = 1;
    const steps: number[] = [];
    for (const step of this.steps.toReversed()) {
      if (!needed[this.serial(words[step + 1])]) continue;
      steps.push(step);
      needed[this.serial(words[step])] = 1;
      const end = step + STEP_HEADER + words[step + STEP_HEADER - 1];
      for (let at = step + STEP_HEADER; at < end; at++) needed[this.serial(words[at])] = 1;
    }
    return steps.reverse();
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

function writeLane({ words }: Kernel, address: Address, lane: number, residues: ArrayLike<number>, p: number): void {
  const start = (address >> 2) + lane;
  for (let t = 0; t < residues.length; t++)
    words[start + t * REPLAY_PRIMES] = residues[t] > p >> 1 ? residues[t] - p : residues[t];
}

function readLane({ words }: Kernel, address: Address, lane: number, length: number): Int32Array {
  const start = (address >> 2) + lane;
  const residues = new Int32Array(length);
  for (let t = 0; t < length; t++) residues[t] = words[start + t * REPLAY_PRIMES];
  return residues;
}
