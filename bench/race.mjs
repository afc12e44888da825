// Usage: npm run bench -- [PATTERN] [--runs 3]
// Times each problem in race/ as a whole process: crunode in both languages, and the fastest script found for either
// real system. It prints a Markdown table, and fails on a wrong answer.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { failure, firstDifference, needRealSystems, ours, product, real, run, stop } from "./systems.mjs";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { runs: { type: "string", default: "3" } },
});
needRealSystems();
const path = (name) => fileURLToPath(new URL(`race/${name}`, import.meta.url));
const problems = readdirSync(path(""))
  .flatMap((name) => name.match(/^(.*)\.out$/)?.[1] ?? [])
  .filter((name) => new RegExp(positionals[0] ?? "").test(name));
if (problems.length === 0) stop("no problem matches");

/** A problem is heavy when the real system needs this many seconds. */
const HEAVY = 1;
/** No one problem may count for more in the mean. */
const GREATEST_SPEED_UP = 30;

const median = (times) => times.sort((a, b) => a - b)[times.length >> 1];

function time(system, script, expected) {
  const times = Array.from({ length: Number(values.runs) }, () => {
    const options = { seconds: 60 };
    const result = script.endsWith(".m2")
      ? system.script(path(script), options)
      : system.singular(readFileSync(path(script), "utf8"), options);
    const fault = failure(result) ?? firstDifference(expected, result.stdout);
    if (fault) stop(`${script}: ${fault}`);
    return result.seconds;
  });
  return median(times);
}

/** The peak resident memory in megabytes, from GNU time where that is installed. */
function memory(script) {
  const kilobytes = run(["time", "-f", "%M", ...product(), "--script", path(script)], { seconds: 60 }).stderr.match(
    /(\d+)\s*$/,
  )?.[1];
  return kilobytes ? Math.round(kilobytes / 1024) : "";
}

const row = (...cells) => console.log(`| ${cells.join(" | ")} |`);
row("problem", "real system", "its time", "as Macaulay2", "as Singular", "speed-up", "MB");
row("---", "---", "---:", "---:", "---:", "---:", "---:");
const heavy = [];
for (const name of problems) {
  const expected = readFileSync(path(`${name}.out`), "utf8");
  const peerScript = [`${name}.peer.m2`, `${name}.peer.sing`, `${name}.sing`].find((script) =>
    existsSync(path(script)),
  );
  const peer = time(real, peerScript, expected);
  const both = [`${name}.m2`, `${name}.sing`].map((script) => time(ours, script, expected));
  const speedUp = peer / Math.max(...both);
  const figures = [peer, ...both, speedUp].map((figure) => figure.toFixed(2));
  row(name, peerScript.endsWith(".m2") ? "Macaulay2" : "Singular", ...figures, memory(`${name}.m2`));
  if (peer >= HEAVY) heavy.push(Math.min(GREATEST_SPEED_UP, speedUp));
}
const mean = Math.exp(heavy.reduce((sum, ratio) => sum + Math.log(ratio), 0) / heavy.length);
if (heavy.length > 0)
  console.log(`\nGeometric mean speed-up on the ${heavy.length} heavy problems: ${mean.toFixed(2)}`);
