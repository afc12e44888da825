// Usage: npm run bench:scaling
// Start-up beside an empty Node process, and how the time of parsing, printing and list building grows with size.
import { failure, ours, product, run, stop } from "./systems.mjs";

function seconds(start, runs) {
  const times = Array.from({ length: runs }, () => {
    const result = start();
    if (failure(result)) stop(failure(result));
    return result.seconds;
  });
  return times.sort((a, b) => a - b)[runs >> 1];
}

const empty = seconds(() => run([process.execPath, "-e", ""]), 21);
const startUp = seconds(() => run([...product(), "-e", "1+1"]), 21);
console.log(`start-up: ${startUp.toFixed(3)} s, an empty Node process ${empty.toFixed(3)} s\n`);

const terms = (n) => Array.from({ length: n }, (_, i) => `${i + 1}*x^${i % 400}*y^${Math.floor(i / 400)}`).join("+");
const numbers = (n) => Array.from({ length: n }, (_, i) => i).join(",");
const m2 = (text) => ours.session(text, 0, { seconds: 120 });
const singular = (text) => ours.singular(text, { seconds: 120 });

const TASKS = [
  ["Macaulay2: read and print a polynomial", m2, (n) => `R = QQ[x,y];\n${terms(n)}\n`],
  ["Macaulay2: read and print a list", m2, (n) => `{${numbers(n)}}\n`],
  ["Macaulay2: fill a mutable list", m2, (n) => `L = new MutableList; for i to ${10 * n} do L#i = i; #L\n`],
  ["Singular: read and print a polynomial", singular, (n) => `ring r = 0,(x,y),dp;\n${terms(n)};\n`],
  ["Singular: read and print a list", singular, (n) => `list L = ${numbers(n)}; L;\n`],
  ["Singular: fill a list", singular, (n) => `list L; for (int i = 1; i <= ${10 * n}; i++) { L[i] = i; } size(L);\n`],
];
const SIZE = 10_000;

console.log(`| task | size ${SIZE} | size ${10 * SIZE} | ratio |\n| --- | ---: | ---: | ---: |`);
for (const [name, start, program] of TASKS) {
  const [base, usual, large] = [1, SIZE, 10 * SIZE].map((n) => seconds(() => start(program(n)), 3));
  const net = [usual - base, large - base];
  console.log(`| ${name} | ${net.map((time) => time.toFixed(2)).join(" | ")} | ${(net[1] / net[0]).toFixed(1)} |`);
}
