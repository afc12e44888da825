// Repeats the reductions of a trace modulo eight primes at once. A coefficient is eight words, and a column eight
// doubles. A row of the trace is its length, its serial and its columns; `values` gives the address of each serial's
// coefficients.
import { allocateZeroed, getWord, setWord } from "./memory";
import { EXACT, inverse, reduced, subtractProduct } from "./residues";

const PRIMES = 8;
const COLUMN_BYTES = 8 * PRIMES;
const COEFFICIENT_BYTES = 4 * PRIMES;
const LARGEST_RESIDUE = f64((1 << 22) + 2);
const HEADROOM = i32(EXACT / (LARGEST_RESIDUE * LARGEST_RESIDUE)) - 1;

let trace: usize = 0;
let values: usize = 0;
let sums: usize = 0;
let primes: usize = 0;
let reciprocals: usize = 0;
let inverses: usize = 0;

export function beginReplay(traceWords: usize, valueTable: usize, columnCount: i32): void {
  trace = traceWords;
  values = valueTable;
  sums = allocateZeroed(columnCount, COLUMN_BYTES);
  primes = allocateZeroed(1, COLUMN_BYTES);
  reciprocals = allocateZeroed(1, COLUMN_BYTES);
  inverses = allocateZeroed(1, COLUMN_BYTES);
}

/** The prime must be below 2^23. */
export function setReplayPrime(lane: i32, p: i32): void {
  store<f64>(primes + 8 * lane, p);
  store<f64>(reciprocals + 8 * lane, 1 / f64(p));
}

function rowAt(position: i32): usize {
  return trace + 4 * position;
}

function coefficientsOfRow(row: usize): usize {
  return getWord(values, getWord(row, 1));
}

function columnOfRow(row: usize, t: i32): usize {
  return sums + getWord(row, 2 + t) * COLUMN_BYTES;
}

function loadPair(at: usize): v128 {
  return f64x2.convert_low_i32x4_s(v128.load64_zero(at));
}

/** Reduces the two lanes that start at byte `at` of a column. */
function reducePair(x: v128, at: i32): v128 {
  return reduced(x, v128.load(primes + at), v128.load(reciprocals + at));
}

/** Exported only to keep it a function that the engine optimizes by itself. */
export function subtractPivot(row: usize): void {
  const lead = columnOfRow(row, 0);
  const m0 = reducePair(v128.load(lead), 0);
  const m1 = reducePair(v128.load(lead, 16), 16);
  const m2 = reducePair(v128.load(lead, 32), 32);
  const m3 = reducePair(v128.load(lead, 48), 48);
  const base = sums;
  const end = row + 8 + 4 * getWord(row, 0);
  for (let at = row + 8, c = coefficientsOfRow(row); at < end; at += 4, c += COEFFICIENT_BYTES) {
    const column = base + load<u32>(at) * COLUMN_BYTES;
    subtractProduct(column, m0, loadPair(c));
    subtractProduct(column + 16, m1, loadPair(c + 8));
    subtractProduct(column + 32, m2, loadPair(c + 16));
    subtractProduct(column + 48, m3, loadPair(c + 24));
  }
}

function reduceColumns(start: i32, end: i32): void {
  for (let column = sums + start * COLUMN_BYTES; column < sums + end * COLUMN_BYTES; column += COLUMN_BYTES) {
    for (let at = 0; at < COLUMN_BYTES; at += 16) v128.store(column + at, reducePair(v128.load(column + at), at));
  }
}

/** Fills `inverses` from a column, and returns a bit for each prime where it is zero. */
function invertColumn(column: usize): i32 {
  let failed = 0;
  for (let lane = 0; lane < PRIMES; lane++) {
    const p = i32(load<f64>(primes + 8 * lane));
    const value = inverse(i32(i64(load<f64>(column + 8 * lane)) % p), p);
    store<f64>(inverses + 8 * lane, value);
    if (value === 0) failed |= 1 << lane;
  }
  return failed;
}

/** Writes the monic multiple of the sums as the coefficients of a row. */
function storeMonic(row: usize): void {
  for (let t = 0, c = coefficientsOfRow(row); t < getWord(row, 0); t++, c += COEFFICIENT_BYTES) {
    const column = columnOfRow(row, t);
    for (let at = 0; at < COLUMN_BYTES; at += 16) {
      const product = f64x2.mul(reducePair(v128.load(column + at), at), v128.load(inverses + at));
      const residues = reducePair(product, at);
      setWord(c, at >> 3, i32(f64x2.extract_lane(residues, 0)));
      setWord(c, (at >> 3) + 1, i32(f64x2.extract_lane(residues, 1)));
    }
  }
}

/**
 * Runs the step at a position of the trace: a source row, a result row, the number of columns, the number of pivots,
 * and those. Returns a bit for each prime at which the result's lead vanishes.
 */
export function replayStep(position: i32): i32 {
  const step = rowAt(position);
  const source = rowAt(getWord(step, 0));
  const result = rowAt(getWord(step, 1));
  const start = getWord(source, 2);
  const end = getWord(step, 2);
  memory.fill(sums + start * COLUMN_BYTES, 0, (end - start) * COLUMN_BYTES);
  for (let t = 0, c = coefficientsOfRow(source); t < getWord(source, 0); t++, c += COEFFICIENT_BYTES) {
    for (let at = 0; at < COLUMN_BYTES; at += 16) v128.store(columnOfRow(source, t) + at, loadPair(c + (at >> 1)));
  }
  for (let k = 0; k < getWord(step, 3); k++) {
    if (k % HEADROOM === HEADROOM - 1) reduceColumns(start, end);
    subtractPivot(rowAt(getWord(step, 4 + k)));
  }
  const failed = invertColumn(columnOfRow(result, 0));
  storeMonic(result);
  return failed;
}
