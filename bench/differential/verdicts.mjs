import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";

const FAULTS = ["differs", "fails", "slow"];
export const VERDICTS = ["agrees", "explained", "unanswered", "empty", ...FAULTS];
export const isFault = (verdict) => FAULTS.includes(verdict);

/** Each entry says why the real system is wrong, and gives the fingerprint of the right answer to each problem. */
const explained = JSON.parse(readFileSync(new URL("explained.json", import.meta.url), "utf8"));

export const fingerprint = ({ answers }) => createHash("sha256").update(answers.join("\n")).digest("hex").slice(0, 8);

const areSame = (first, second) => fingerprint(first) === fingerprint(second);

/** A label that starts with "holds" marks an identity, which needs no second system. */
const breaksIdentity = ({ answers }) => answers.some((line) => /^holds.* (0|false)$/.test(line));

const isFarSlower = (ours, real) => ours.seconds > 1.5 + 10 * real.seconds;

export function judge({ name }, { real, ours, certified }) {
  if (ours.failure === "timeout") return real.failure ? "unanswered" : "slow";
  if (ours.failure) return "fails";
  if (breaksIdentity(ours)) return "differs";
  if (certified && certified.failure !== "timeout" && (certified.failure || !areSame(ours, certified))) return "fails";
  if (real.failure) return "unanswered";
  if (ours.answers.length + real.answers.length === 0) return "empty";
  if (areSame(ours, real)) return isFarSlower(ours, real) ? "slow" : "agrees";
  return explained.some(({ problems }) => problems[name] === fingerprint(ours)) ? "explained" : "differs";
}
