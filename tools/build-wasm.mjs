// Compiles the F4 kernel in wasm/ with AssemblyScript, into a module of src/ that git ignores.
// The compiler takes seconds, so its output is cached under the hash of its input.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

const root = join(dirname(fileURLToPath(import.meta.url)), "..");
const sources = join(root, "wasm");
const target = join(root, "src/algebra/groebner/f4/binary.js");
const flags = ["--runtime", "stub", "--enable", "simd", "-O3", "--noAssert", "--use", "abort="];

function sourceHash() {
  const hash = createHash("sha256").update(flags.join(" "));
  for (const file of readdirSync(sources).sort()) hash.update(file).update(readFileSync(join(sources, file)));
  return hash.digest("hex").slice(0, 16);
}

/** Builds that run side by side never see half a file. */
function writeWhole(path, content) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(`${path}.${process.pid}`, content);
  renameSync(`${path}.${process.pid}`, path);
}

async function compile(output) {
  const { main } = await import("assemblyscript/asc");
  const { error, stderr } = await main(["index.ts", "--baseDir", sources, "--outFile", "kernel.wasm", ...flags], {
    writeFile: (_, bytes) => writeWhole(output, bytes),
  });
  if (error) throw new Error(`AssemblyScript failed:\n${stderr}`);
}

export default async function buildWasm() {
  const cached = join(root, "node_modules/.cache/crunode", `${sourceHash()}.wasm`);
  if (!existsSync(cached)) await compile(cached);
  const text = `export const KERNEL_BASE64 = "${readFileSync(cached, "base64")}";\n`;
  if (!existsSync(target) || readFileSync(target, "utf8") !== text) writeWhole(target, text);
}
