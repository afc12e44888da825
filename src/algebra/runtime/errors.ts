/** A computation that has no answer (division by zero), or whose preconditions fail. The message is for users. */
export class AlgebraError extends Error {
  override readonly name: string = "AlgebraError";
}

/** A computation that has an answer, but lies outside what the kernel can do. */
export class UnsupportedError extends AlgebraError {
  override readonly name = "UnsupportedError";

  /** `feature` is a noun phrase, such as "factorization over ZZ/4". */
  constructor(feature: string) {
    super(`${feature} is not supported`);
  }
}

/** Ends a computation from outside. Neither the kernel nor a script's `try` may swallow it. */
export class Interrupted extends Error {
  override readonly name = "Interrupted";

  constructor(readonly reason: "interrupt" | "timeout" | "memory") {
    super({ interrupt: "interrupted", timeout: "time limit exceeded", memory: "out of memory" }[reason]);
  }
}
