// The prompt while it waits for an input: what keys do there, and what is shown.
import type { Language } from "../../lexer/source.js";
import { plainCharacters } from "../../lexer/typography.js";
import type { Syntax } from "../../parser/syntax.js";
import { isCommand } from "../../transcript/reader.js";
import type { Ready } from "../protocol.js";
import { insert, lineStart, replaceTo } from "./buffer.js";
import { commonPrefix, complete } from "./completion.js";
import { highlight, openCalls } from "./highlight.js";
import { type Frame, layOut, scrolled, tabulate } from "./layout.js";
import { LineEditor } from "./line-editor.js";
import { paint } from "./styles.js";

const CANDIDATE_ROWS = 6;
const INDENTATION = "  ";

export class Prompt {
  readonly editor = new LineEditor();
  /** One line about each built-in. */
  readonly summaries: Record<Language, ReadonlyMap<string, string>> = { m2: new Map(), singular: new Map() };
  state: Ready = { kind: "ready", language: "m2", prompt: "", names: [], rest: "" };
  /** What Tab has just offered. */
  candidates: readonly string[] = [];

  constructor(
    private readonly syntaxes: Record<Language, Syntax>,
    private readonly stdlib: string,
  ) {}

  get syntax(): Syntax {
    return this.syntaxes[this.state.language];
  }

  get text(): string {
    return this.editor.draft.text;
  }

  /** Whether Enter should run the text. After a command the language may change, so the engine judges what follows. */
  get isComplete(): boolean {
    const hasCommand = isCommand(this.text) || /^:lang /m.test(this.text);
    return hasCommand || this.syntax.isComplete(`${plainCharacters(this.text)}\n`);
  }

  pressTab(): void {
    const { draft } = this.editor;
    if (draft.text.slice(lineStart(draft), draft.cursor).trim() === "") {
      this.editor.change(insert(draft, INDENTATION));
      return;
    }
    const { stem, candidates } = complete(draft, this.syntax, this.state.names, this.stdlib);
    const common = candidates.length > 0 ? commonPrefix(candidates) : "";
    if (common.length >= stem.length) this.editor.change(replaceTo(draft, draft.cursor - stem.length, common));
    this.candidates = candidates;
  }

  /** An input as it stays in the scrollback: unbroken, so that it can be copied. */
  echo(language: Language, prompt: string, text: string): string {
    const styles = highlight(text, this.syntaxes[language], this.summaries[language]);
    return `${layOut({ language, prompt, text, styles }, Number.POSITIVE_INFINITY).rows.join("\n")}\n`;
  }

  frame(columns: number, height: number): Frame {
    const { language, prompt } = this.state;
    const { text, cursor } = this.editor.draft;
    const styles = highlight(text, this.syntax, this.summaries[language], cursor);
    const footer = this.footer(columns).slice(0, Math.max(0, height - 1));
    const input = scrolled(layOut({ language, prompt, text, styles }, columns, cursor), height - footer.length);
    return { rows: [...input.rows, ...footer.map((row) => paint(row, "faint"))], cursor: input.cursor };
  }

  private footer(columns: number): string[] {
    const { search, draft } = this.editor;
    if (search) return [`${search.found ? "search" : "not found"}: ${search.query}`];
    if (this.candidates.length > 1) return tabulate(this.candidates, columns, CANDIDATE_ROWS);
    const names = [...this.candidates, ...openCalls(draft.text.slice(0, draft.cursor), this.syntax)];
    const summary = names.map((name) => this.summaries[this.state.language].get(name)).find(Boolean);
    if (summary) return [summary];
    return this.lacksSemicolon() ? ["(a Singular statement ends with ;)"] : [];
  }

  private lacksSemicolon(): boolean {
    const waits = this.state.language === "singular" && /[^,\s]\s*\n$/.test(this.text) && !this.isComplete;
    return waits && this.syntax.isComplete(`${this.text};`);
  }
}
