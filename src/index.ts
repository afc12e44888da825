export { AlgebraError } from "./algebra/runtime/errors.js";
