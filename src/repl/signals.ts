const INTERRUPT = 0;
const DEADLINE = 1;
const BACKLOG = 2;
/** How far the engine's output may run ahead of the screen, in characters. */
const BACKLOG_LIMIT = 100_000n;
/** What one piece of output costs beside its characters. */
const PIECE_COST = 50;

/** Memory that the launcher shares with the engine's thread, which reads no messages while it computes. */
export class Signals {
  private readonly cells: BigInt64Array;

  constructor(readonly buffer = new SharedArrayBuffer(3 * BigInt64Array.BYTES_PER_ELEMENT)) {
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

  /** Holds the engine back until the screen has room, so that an endless flood of output can still be interrupted. */
  awaitRoomFor(text: string): void {
    let backlog = Atomics.add(this.cells, BACKLOG, BigInt(text.length + PIECE_COST));
    while (backlog > BACKLOG_LIMIT && !this.interrupted) {
      Atomics.wait(this.cells, INTERRUPT, 0n, 5);
      backlog = Atomics.load(this.cells, BACKLOG) - BigInt(text.length + PIECE_COST);
    }
  }

  markShown(text: string): void {
    Atomics.sub(this.cells, BACKLOG, BigInt(text.length + PIECE_COST));
  }
}
