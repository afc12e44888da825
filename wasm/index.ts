// The inner loops of F4, in AssemblyScript. src/algebra/groebner/f4/kernel.ts declares this interface for its callers.
export {
  addReducer,
  addRow,
  arrangeColumns,
  beginMatrix,
  countEntries,
  findPivots,
  multipleRow,
  renumber,
  rowToPolynomial,
  setPivot,
} from "./matrix";
export { allocate, keepAll, releaseAll, releaseScratch } from "./memory";
export { setLayout } from "./monomials";
export {
  coefficientsOf,
  exportMonomials,
  importPolynomial,
  keepPolynomial,
  polynomialDegree,
  resetSerials,
} from "./polynomials";
export {
  appliedRows,
  beginBlock,
  beginReduction,
  countApplied,
  extractPivot,
  extractRow,
  loadRandomMultiples,
  loadRow,
  reduceBlock,
  setPrime,
  subtractRow,
} from "./reduction";
export { beginReplay, replayStep, setReplayPrime, subtractPivot } from "./replay";
