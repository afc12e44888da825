// Usage: npm run differential -- [PATTERN] [--seed TEXT] [--share FRACTION] [--show]
// Solves seeded random problems in crunode and in the real systems, and compares. See docs/testing.md.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { needRealSystems, product } from "../systems.mjs";
import { m2, singular } from "./languages.mjs";
import { problems } from "./problems.mjs";
import { Session } from "./session.mjs";
import { fingerprint, isFault, judge, VERDICTS } from "./verdicts.mjs";

const REAL_SECONDS = 2;
const OUR_SECONDS = 6;
const CACHE = "node_modules/.cache/differential";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    seed: { type: "string", default: "1" },
    share: { type: "string", default: "1" },
    show: { type: "boolean" },
  },
});
needRealSystems();
mkdirSync(CACHE, { recursive: true });
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => process.exit(1));

function sessionsFor(language, realCommand) {
  const ours = [...product(), "--lang", language.name, "-q"];
  return {
    real: new Session(realCommand, language),
    ours: new Session(ours, language),
    certifying: new Session([...ours, "--certify"], language),
  };
}

const sessions = {
  singular: sessionsFor(singular, ["Singular", "-q", "--no-rc"]),
  m2: sessionsFor(m2, ["M2", "--silent", "-q", "--no-readline", "--no-debug", "--print-width", "0"]),
};

/** The real systems take most of the time, and their answers do not change. */
async function realResult({ language, script }) {
  const file = join(CACHE, createHash("sha256").update(`${language.prelude}${script}`).digest("hex"));
  if (!existsSync(file))
    writeFileSync(file, JSON.stringify(await sessions[language.name].real.solve(script, REAL_SECONDS)));
  return JSON.parse(readFileSync(file, "utf8"));
}

async function solve(problem) {
  const { language, script, isCertified } = problem;
  const real = await realResult(problem);
  const ours = await sessions[language.name].ours.solve(script, OUR_SECONDS);
  if (!isCertified || ours.failure) return { real, ours };
  return { real, ours, certified: await sessions[language.name].certifying.solve(script, OUR_SECONDS) };
}

const count = (lines, line) => lines.filter((other) => other === line).length;

function report(problem, verdict, results) {
  console.log(`--- ${problem.name}: ${verdict} (${fingerprint(results.ours)})\n${problem.script}`);
  const all = Object.values(results);
  for (const [system, { answers, seconds, failure = "" }] of Object.entries(results)) {
    console.log(`  ${system}, ${seconds.toFixed(2)} s ${failure}`);
    const isShared = (line) =>
      all.every((other) => other.failure || count(other.answers, line) === count(answers, line));
    for (const line of answers) if (values.show || !isShared(line)) console.log(`    ${line.slice(0, 400)}`);
  }
}

const table = {};
let faults = 0;
for (const problem of problems(values.seed, Number(values.share), new RegExp(positionals[0] ?? ""))) {
  const results = await solve(problem);
  const verdict = judge(problem, results);
  if (isFault(verdict)) faults++;
  if (isFault(verdict) || results.ours.failure || results.certified?.failure || values.show)
    report(problem, verdict, results);
  for (const row of [problem.area, "all"]) {
    table[row] ??= Object.fromEntries(["problems", ...VERDICTS].map((column) => [column, 0]));
    table[row].problems++;
    table[row][verdict]++;
  }
}
const { all, ...areas } = table;
console.table({ ...areas, all });
process.exit(faults === 0 ? 0 : 1);
