const INTERRUPT = 0;
const DEADLINE = 1;

/** Memory that the launcher shares with the engine's thread, which reads no messages while it computes. */
export class Signals {
  private readonly cells: BigInt64Array;

  constructor(readonly buffer = new SharedArrayBuffer(2 * BigInt64Array.BYTES_PER_ELEMENT)) {
    this.cells = new BigInt64Array(buffer);
  }

  /** Whether the user has asked to stop the current input. */
  get interrupted(): boolean {
    return Atomics.load(this.cells, INTERRUPT) !== 0n;
  }

  set interrupted(value: boolean) {
    Atomics.store(this.cells, INTERRUPT, value ? 1n : 0n);
  }

  /** When the current input's time runs out, in milliseconds since the epoch. */
  get deadline(): number | undefined {
    return Number(Atomics.load(this.cells, DEADLINE)) || undefined;
  }

  set deadline(time: number | undefined) {
    Atomics.store(this.cells, DEADLINE, BigInt(Math.ceil(time ?? 0)));
  }
}
