// Polynomials and matrix rows. Coefficients are residues of least absolute value, one word each.
import { allocate, keepBlock } from "./memory";
import { degreeOf, keyBytes, pack, unpack, width } from "./monomials";

const HEADER = 16;

/** This header is followed by the keys, and those by the coefficients. */
@unmanaged
export class Polynomial {
  length: i32;
  /** Names the list of coefficients, for traces. */
  serial: i32;

  get keys(): usize {
    return changetype<usize>(this) + HEADER;
  }

  get coefficients(): usize {
    return this.keys + this.length * keyBytes;
  }
}

/** A monomial multiple of a polynomial, whose coefficients it shares, or the result of a reduction. */
@unmanaged
export class Row {
  length: i32;
  serial: i32;
  /** Ascending, one word each. */
  columns: usize;
  coefficients: usize;
  /** Free for the recorder of a trace; starts as 0. */
  note: i32;
}

let serialCount = 0;

export function resetSerials(): void {
  serialCount = 0;
}

export function nextSerial(): i32 {
  return serialCount++;
}

export function newRow(length: i32, serial: i32, coefficients: usize): Row {
  const row = changetype<Row>(allocate(1, i32(offsetof<Row>())));
  row.length = length;
  row.serial = serial;
  row.columns = allocate(length, 4);
  row.coefficients = coefficients;
  row.note = 0;
  return row;
}

export function newPolynomial(length: i32, serial: i32): Polynomial {
  const f = changetype<Polynomial>(allocate(1, HEADER));
  allocate(length, keyBytes + 4);
  f.length = length;
  f.serial = serial;
  return f;
}

/** From monomials in the ring's layout. */
export function importPolynomial(length: i32, words: usize, coefficients: usize): Polynomial {
  const f = newPolynomial(length, nextSerial());
  for (let t = 0; t < length; t++) pack(words + 4 * t * width, f.keys + t * keyBytes);
  memory.copy(f.coefficients, coefficients, 4 * length);
  return f;
}

/** The first `count` monomials in the ring's layout. */
export function exportMonomials(f: Polynomial, count: i32): usize {
  const words = allocate(count, 4 * width);
  for (let t = 0; t < count; t++) unpack(f.keys + t * keyBytes, words + 4 * t * width, false);
  return words;
}

export function polynomialDegree(f: Polynomial): i32 {
  let degree = i32.MIN_VALUE;
  for (let t = 0; t < f.length; t++) degree = max(degree, degreeOf(f.keys + t * keyBytes));
  return degree;
}

export function coefficientsOf(f: Polynomial): usize {
  return f.coefficients;
}

/** Makes a polynomial outlast the matrix, and returns its new address. */
export function keepPolynomial(f: Polynomial): usize {
  return keepBlock(changetype<usize>(f), HEADER + f.length * (keyBytes + 4));
}
