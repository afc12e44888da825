// Writes docs/reference/ from the built-ins' declarations.
import { mkdirSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { build } from "esbuild";
import buildWasm from "./build-wasm.mjs";

const PAGES = { m2: "macaulay2", singular: "singular" };

await buildWasm();
const outfile = "node_modules/.cache/crunode/languages.cjs";
await build({ entryPoints: ["src/interp/languages.ts"], bundle: true, platform: "node", outfile, logLevel: "warning" });
const { LANGUAGE_NAMES, loadDefinition, otherLanguage } = createRequire(import.meta.url)(`../${outfile}`);

const cell = (text) => text.replaceAll("|", "\\|").replaceAll("\n", " ");
const code = (text) => cell(text.includes("`") ? `\`\` ${text} \`\`` : `\`${text}\``);
const prose = (text) => cell(text).replace(/`[^`]*`|[<*_]/g, (part) => (part.length > 1 ? part : `\\${part}`));
const anchor = (topic) =>
  topic
    .toLowerCase()
    .replace(/[^\p{L}\d -]/gu, "")
    .replaceAll(" ", "-");

function row({ name, usage, help, counterpart }) {
  const forms = usage.length > 0 ? usage : [name];
  return `| ${forms.map(code).join(forms.length > 3 ? ", " : "<br>")} | ${prose(help)} | ${counterpart ? code(counterpart) : ""} |`;
}

function page(language, builtins) {
  const topics = [...new Set(builtins.map(({ topic }) => topic))];
  const sections = topics.flatMap((topic) => [
    "",
    `## ${topic}`,
    "",
    `| usage | purpose | in ${LANGUAGE_NAMES[otherLanguage(language)]} |`,
    "| --- | --- | --- |",
    ...builtins
      .filter((builtin) => builtin.topic === topic)
      .sort((a, b) => a.name.localeCompare(b.name, "en"))
      .map(row),
  ]);
  const opening = [
    `# ${LANGUAGE_NAMES[language]} reference`,
    "",
    "`npm run reference` generates this page from the built-ins' declarations. In a session, `help NAME` adds an example.",
    "",
    topics.map((topic) => `[${topic}](#${anchor(topic)})`).join(" · "),
  ];
  return `${[...opening, ...sections].join("\n")}\n`;
}

mkdirSync("docs/reference", { recursive: true });
for (const [language, name] of Object.entries(PAGES)) {
  const builtins = (await loadDefinition(language)).builtins();
  writeFileSync(`docs/reference/${name}.md`, page(language, builtins));
  console.log(`docs/reference/${name}.md: ${builtins.length} built-ins`);
}
