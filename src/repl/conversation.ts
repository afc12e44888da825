// A session with a user, whatever the screen: it evaluates inputs, obeys `:` commands, and keeps the record.
import { toScriptError } from "../interp/diagnostics.js";
import type { Host } from "../interp/host.js";
import type { Edition, Mode } from "../interp/interpreter.js";
import { LANGUAGE_NAMES, otherLanguage } from "../interp/languages.js";
import { languageOfText } from "../lexer/detection.js";
import { type Language, Source } from "../lexer/source.js";
import { withPlainCharacters } from "../lexer/typography.js";
import { loadSyntax } from "../parser/syntax.js";
import { codeLexemes, lineCount, splitInputs } from "../transcript/inputs.js";
import { isCommand } from "../transcript/reader.js";
import { type Environment, Sessions } from "../transcript/sessions.js";
import { type CommandTarget, obey } from "./commands.js";
import type { Exchange } from "./record.js";

export class Conversation implements CommandTarget {
  readonly sessions: Sessions;
  readonly host: Host;
  readonly firstEdition: Edition;
  readonly record: Exchange[] = [];
  teaching = false;
  private line = 1;
  private output = "";
  private stopped = false;
  /** Set by Ctrl-C, which also discards the inputs that were entered along with the interrupted one. */
  private abandoned = false;

  constructor(
    environment: Environment,
    public language: Language,
    private readonly mode: Mode,
    /** Shows an input that is about to be answered. */
    private readonly echo?: (language: Language, prompt: string, input: string) => void,
  ) {
    this.host = environment.host;
    this.firstEdition = environment.settings.edition;
    const stdout = (text: string) => {
      this.output += text;
      this.host.stdout(text);
    };
    this.sessions = new Sessions({ ...environment, host: { ...this.host, stdout } });
  }

  get ended(): boolean {
    return this.stopped || this.sessions.exit !== undefined;
  }

  async prompt(): Promise<string> {
    return (await this.sessions.interpreter(this.language)).prompt();
  }

  /** Answers the commands and complete statements at the start of a text, and gives back the rest. */
  async enter(text: string): Promise<string> {
    let pending = "";
    this.abandoned = false;
    for (const part of text.split(/^([ \t]*:[a-z]+\b.*\n?)/m)) {
      if (this.ended || this.abandoned) return "";
      const syntax = await loadSyntax(this.language);
      // Inside a statement, a line may begin with Macaulay2's colon.
      if (isCommand(part) && syntax.isComplete(pending) && codeLexemes(syntax, pending).length === 0) {
        this.line += lineCount(pending + part);
        pending = "";
        await this.command(part.trim());
        continue;
      }
      const source = new Source("stdio", pending + part, this.line);
      const { inputs, rest } = splitInputs(syntax, withPlainCharacters(source, this.language, this.host.stderr).text);
      for (const input of inputs) if (!this.ended && !this.abandoned) await this.evaluate(input);
      pending = this.abandoned ? "" : rest;
    }
    return pending;
  }

  /** Ends the input, after what is left of it. */
  async close(rest: string): Promise<void> {
    if (!this.ended && rest !== "") await this.evaluate(rest);
    await this.sessions.interpreter(this.language);
    if (this.mode === "session") this.sessions.finish();
  }

  private async evaluate(input: string): Promise<void> {
    const { language } = this;
    const prompt = await this.prompt();
    this.echo?.(language, prompt, input);
    this.output = "";
    const outcome = await this.sessions.runInput(language, new Source("stdio", input, this.line), this.mode);
    this.line += lineCount(input);
    const failed = outcome.errors.length > 0 || outcome.interrupted === true;
    const echoed = language === "m2" && this.mode === "session";
    this.record.push({ language, prompt, input, output: this.output, echoed, outcome });
    this.abandoned = outcome.interrupted === true && this.mode === "interactive";
    if (failed && this.mode === "script") this.stopped = true;
    if (outcome.errors.length > 0) this.hintAtLanguage(input);
    if (this.teaching && !failed) await this.showCounterpart();
  }

  private async showCounterpart(): Promise<void> {
    const { translateLatest } = await import("./translation.js");
    const other = otherLanguage(this.language);
    try {
      const lines = translateLatest(this.record, other).split("\n");
      for (const line of lines.filter((text) => text !== "")) this.note(`${LANGUAGE_NAMES[other]}:  ${line}`);
    } catch (error) {
      this.note(`no counterpart: ${toScriptError(error).message}`);
    }
  }

  private async command(input: string): Promise<void> {
    const [language, prompt] = [this.language, await this.prompt()];
    this.echo?.(language, prompt, input);
    const repeatable = await obey(this, input);
    if (repeatable) this.record.push({ language, prompt, input: repeatable, output: "", echoed: false });
  }

  private hintAtLanguage(input: string): void {
    const other = otherLanguage(this.language);
    if (languageOfText(input) !== other) return;
    this.note(`this looks like ${LANGUAGE_NAMES[other]}; \`:lang ${other}\` switches, and takes your variables along`);
  }

  note(text: string): void {
    this.host.stderr(`${this.language === "m2" ? "--" : "//"} ${text}\n`);
  }
}
