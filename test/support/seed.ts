import fc from "fast-check";

// Property tests repeat exactly; SEED=n explores other inputs, and a failure prints the seed to replay.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 2002) });
