export { AlgebraError, UnsupportedError } from "./algebra/runtime/errors.js";
export { integralClosure, isNormal, normalize, verifyNormalization } from "./api/closures.js";
export { polynomialRing } from "./api/objects.js";
export type * from "./api/types.js";
