// Tells the inputs of a recorded session from its outputs.
import type { Edition } from "../interp/interpreter.js";
import { languageOfPath } from "../lexer/detection.js";
import { type Language, ParseError, Source } from "../lexer/source.js";
import { plainCharacters, withPlainCharacters } from "../lexer/typography.js";
import { loadSyntax, type Syntax } from "../parser/syntax.js";
import { type Block, blocksOf, type Line } from "./documents.js";
import { isReady } from "./inputs.js";

/** One input, and what was recorded between it and the next prompt. */
export interface Step {
  readonly language: Language;
  readonly line: number;
  /** The number in Macaulay2's prompt. */
  readonly number: number | undefined;
  /** Without prompts and without a final line break. */
  readonly input: string;
  readonly output: readonly Line[];
}

export interface Transcript {
  readonly path: string;
  readonly steps: readonly Step[];
  /** Set where the recorded output has the old layout. */
  readonly edition: Edition | undefined;
}

interface Prompt {
  readonly language: Language;
  readonly number: number | undefined;
  readonly indent: number;
  readonly width: number;
}

const PROMPT = /^( *)(?:ii?(\d+) :(?: |$)|>(?![>=]) ?)/;
const COMMAND = /^\s*:[a-z]+\b/;
const OLD_LAYOUT =
  /created a list of \d+ ring|^ *\/\/ ?ring: \(0\)|Singular\/[12]-\d|\b(?:QQ|ZZ) \[|: Matrix frac |^--loaded \S+\.m2$/;
/** Singular statements that show nothing, so that a line after them is no output of theirs. */
const ENDS_SILENTLY =
  /(?:^|;)\s*(?:(?:LIB|setring|option|kill)\b|\w+ +\w|[\w()[\],]+ *=[^=])[^;]*;\s*(?:\/\/.*)?$|\}\s*$/;

function promptOf(text: string): Prompt | undefined {
  const match = PROMPT.exec(text);
  if (!match) return undefined;
  const number = match[2] === undefined ? undefined : Number(match[2]);
  return {
    language: number === undefined ? "singular" : "m2",
    number,
    indent: match[1].length,
    width: match[0].length,
  };
}

/** A REPL command, such as `:lang singular`. */
export function isCommand(input: string): boolean {
  return COMMAND.test(input);
}

function dedent(text: string, width: number): string {
  return text.slice(Math.min(width, text.length - text.trimStart().length));
}

function parses(syntax: Syntax, text: string): boolean {
  try {
    syntax.check(new Source("", text));
    return true;
  } catch (error) {
    if (error instanceof ParseError) return false;
    throw error;
  }
}

/** Whether a line with no prompt, straight after a complete Singular input, is one more statement. */
function isUnpromptedStatement(syntax: Syntax, input: string, line: string): boolean {
  if (syntax.language !== "singular" || !/^[A-Za-z]/.test(line) || !ENDS_SILENTLY.test(input)) return false;
  return /;\s*(\/\/.*)?$/.test(line) ? parses(syntax, line) : /^[a-z]+ +\w+ *=.*,\s*$/.test(line);
}

/** Reads a prompted line and the lines up to the next prompt. */
function readStep(syntax: Syntax, prompt: Prompt, [first, ...others]: Block): Step {
  const { language, number } = prompt;
  const lines = others.map((line) => ({ number: line.number, text: dedent(line.text, prompt.indent) }));
  const plain = (text: string) => withPlainCharacters(new Source("", text), language, () => {}).text;
  let input = first.text.slice(prompt.width);
  let taken = 0;
  for (const { text } of isCommand(input) ? [] : lines) {
    const continued = language === "singular" && /^\.( |$)/.test(text);
    const ready = !continued && isReady(syntax, `${plain(input)}\n`);
    if (ready && !isUnpromptedStatement(syntax, input, plain(text))) break;
    if (language === "m2" ? /^o\d+ [=:] /.test(text) : /^ +\? /.test(text)) break;
    input += `\n${continued ? text.slice(2) : dedent(text, language === "m2" ? prompt.width - prompt.indent : 0)}`;
    taken++;
  }
  const output = lines.slice(taken).map((line) => ({ ...line, text: plainCharacters(line.text).trimEnd() }));
  return { language, number, line: first.number, input: input.trimEnd(), output };
}

/** The prompts of a block, by the index of their lines. A `>` counts only among lines that look like Singular. */
function promptsOf(block: Block): [number, Prompt][] {
  const texts = block.map(({ text }) => plainCharacters(text));
  const hasSingular = texts.some(
    (text) => /^ *(?:>.*[;{]|> ?:[a-z]|\. .*;)/.test(text) || /^ *> ?\w+ +\w+ *=/.test(text),
  );
  const prompts = texts.flatMap((text, i): [number, Prompt][] => {
    const prompt = promptOf(text);
    return prompt && (prompt.language === "m2" || hasSingular) ? [[i, prompt]] : [];
  });
  // In a script, a `>` at the start of a line goes on with a comparison.
  const before = texts.slice(0, prompts[0]?.[0]).join("\n");
  if (prompts[0]?.[1].language === "singular" && /[=(][^;()\n]*[\w\]]\s*$/.test(before)) return [];
  // A line of a continued input or of an output may begin with `>`, but stands further in than the prompts do.
  const margin = prompts.reduce((least, [, { indent }]) => Math.min(least, indent), Number.POSITIVE_INFINITY);
  return prompts.filter(([, { language, indent }]) => language === "m2" || indent <= margin + 1);
}

async function readBlock(block: Block): Promise<Step[]> {
  const prompts = promptsOf(block);
  const steps: Step[] = [];
  for (const [i, [start, prompt]] of prompts.entries()) {
    const lines = block.slice(start, prompts.at(i + 1)?.[0]);
    steps.push(readStep(await loadSyntax(prompt.language), prompt, lines));
  }
  return steps.filter(({ input }) => input.trim() !== "");
}

/** Whether the first line that is neither blank nor a comment has a prompt. */
export function startsWithPrompt(text: string): boolean {
  const first = /^(?!\s*(?:--|\/\/|$)).*/m.exec(text);
  return first !== null && promptOf(plainCharacters(first[0]).trimStart()) !== undefined;
}

/** The sessions that a document records; undefined where it holds none, as a script does. */
export async function readTranscript(path: string, text: string): Promise<Transcript | undefined> {
  if (languageOfPath(path) && !startsWithPrompt(text)) return undefined;
  let steps: Step[] = [];
  for (const block of blocksOf(path, text)) steps = steps.concat(await readBlock(block));
  if (steps.length === 0) return undefined;
  const isOld = steps.some(({ output }) => output.some((line) => OLD_LAYOUT.test(line.text)));
  return { path, steps, edition: isOld ? "2002" : undefined };
}
