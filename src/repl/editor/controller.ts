// The REPL's behaviour: it passes strokes to the prompt or to the engine, and replies to the screen.
import type { Language } from "../../lexer/source.js";
import { codeLexemes } from "../../transcript/inputs.js";
import type { Reply } from "../protocol.js";
import { Activity } from "./activity.js";
import { insert } from "./buffer.js";
import { type Connect, EngineLink, type EngineListener } from "./engine-link.js";
import type { History } from "./history.js";
import type { Stroke } from "./keyboard.js";
import type { Frame } from "./layout.js";
import { inputsOfPaste } from "./paste.js";
import type { Prompt } from "./prompt.js";
import { Scrollback } from "./scrollback.js";

export interface Terminal {
  readonly columns: number;
  /** How many rows a frame may have. */
  readonly height: number;
  /** Puts whole lines into the scrollback, and the frame below them. */
  draw(lines: string, frame: Frame): void;
  clear(): void;
  suspend(): void;
  close(status: number): void;
}

/** Milliseconds between two drawings: at least, and at most while the engine works. */
const FRAME_TIME = 10;
const STATUS_TIME = 100;
/** How long work may overrun `--timeout` without polling before the engine is started afresh, in milliseconds. */
const GRACE = 5000;

export class Controller implements EngineListener {
  private readonly link: EngineLink;
  private readonly scrollback: Scrollback;
  /** Strokes wait here while the engine works. */
  private strokes: Stroke[] = [];
  private handlingStrokes = false;
  private activity: Activity | undefined = new Activity();
  private unshown: string[] = [];
  private drawing: NodeJS.Timeout | undefined;

  constructor(
    connect: Connect,
    private readonly prompt: Prompt,
    private readonly history: History,
    private readonly terminal: Terminal,
  ) {
    this.scrollback = new Scrollback(terminal);
    this.link = new EngineLink(connect, this);
    setInterval(() => this.watchEngine(), STATUS_TIME).unref();
  }

  stroke(stroke: Stroke): void {
    const key = stroke.kind === "key" ? stroke.name : undefined;
    if (key === "C-z") this.terminal.suspend();
    else if (key === "C-c" && this.activity) this.interrupt(this.activity);
    else this.strokes.push(stroke);
    this.handleStrokes();
  }

  reply(reply: Reply): void {
    switch (reply.kind) {
      case "summaries":
        this.prompt.summaries[reply.language] = reply.summaries;
        break;
      case "echo":
        this.activity = new Activity();
        this.echo(reply.language, reply.prompt, reply.input.replace(/^\s*\n/, "").trimEnd());
        this.history.add(reply.language, reply.input.trim());
        break;
      case "output":
        this.scrollback.addOutput(reply.text);
        this.unshown.push(reply.text);
        break;
      case "progress":
        if (this.activity) this.activity.progress = reply.progress;
        break;
      case "ready":
        this.prompt.state = reply;
        this.resume(reply.rest);
        break;
    }
    this.redraw();
  }

  crashed(reason: string): void {
    this.scrollback.endLine();
    this.scrollback.addOutput(`error: ${reason}\n`);
    if (this.prompt.state.prompt === "") this.exited(1);
    this.scrollback.addOutput("The session starts afresh. Its variables are lost; its inputs are in the history.\n");
    [this.activity, this.strokes, this.unshown] = [new Activity(), [], []];
    this.link.restart(this.prompt.state.language);
  }

  exited(status: number): void {
    this.scrollback.endLine();
    this.terminal.draw(this.scrollback.take(), { rows: [] });
    this.terminal.close(status);
  }

  redraw(): void {
    this.drawing ??= setTimeout(() => {
      this.drawing = undefined;
      this.terminal.draw(this.scrollback.take(), this.frame());
      for (const text of this.unshown.splice(0)) this.link.signals.markShown(text);
    }, FRAME_TIME);
  }

  private frame(): Frame {
    const { columns, height } = this.terminal;
    const { partialLine } = this.scrollback;
    if (this.activity)
      return { rows: [...(partialLine ? [partialLine.slice(-columns)] : []), ...this.activity.rows()] };
    if (this.prompt.state.language === "singular") return this.prompt.frame(columns, height);
    // Macaulay2 leaves a blank line before each prompt.
    const { rows, cursor } = this.prompt.frame(columns, height - 1);
    return { rows: ["", ...rows], cursor: cursor && { x: cursor.x, y: cursor.y + 1 } };
  }

  private echo(language: Language, prompt: string, input: string): void {
    this.scrollback.addLines((language === "m2" ? "\n" : "") + this.prompt.echo(language, prompt, input));
  }

  /** Takes up editing again, with what the engine could not yet run. */
  private resume(rest: string): void {
    const { language, prompt } = this.prompt.state;
    const isComment = this.prompt.syntax.isComplete(rest) && codeLexemes(this.prompt.syntax, rest).length === 0;
    if (isComment && rest.trim() !== "") this.echo(language, prompt, rest.trim());
    this.scrollback.endLine();
    this.prompt.editor.reset(isComment ? "" : rest, this.history.of(language));
    this.activity = undefined;
    this.handleStrokes();
  }

  private watchEngine(): void {
    if (!this.activity) return;
    if (Date.now() > (this.link.signals.deadline ?? Date.now()) + GRACE) this.crashed("time limit exceeded");
    this.redraw();
  }

  private interrupt(activity: Activity): void {
    this.strokes = [];
    this.link.signals.interrupted = true;
    activity.markInterrupted();
    if (activity.isStuck) this.crashed("interrupted");
  }

  private async handleStrokes(): Promise<void> {
    if (this.handlingStrokes) return;
    this.handlingStrokes = true;
    while (!this.activity && this.strokes.length > 0) {
      const [stroke] = this.strokes.splice(0, 1);
      this.prompt.candidates = [];
      if (stroke.kind === "text") this.prompt.editor.type(stroke.text);
      else if (stroke.kind === "key") this.press(stroke.name);
      else await this.paste(stroke.text);
    }
    this.handlingStrokes = false;
    this.redraw();
  }

  private press(key: string): void {
    const { editor } = this.prompt;
    if (["return", "M-return", "tab"].includes(key)) editor.search = undefined;
    if (key === "return" && this.prompt.isComplete) this.submit();
    else if (key === "return" || key === "M-return") editor.type("\n");
    else if (key === "tab") this.prompt.pressTab();
    else if (key === "C-c") this.discard();
    else if (key === "C-d" && this.prompt.text === "") this.exited(0);
    else if (key === "C-l") this.terminal.clear();
    else editor.press(key);
  }

  /** As in a plain terminal, a paste that ends in a line break is entered. */
  private async paste(text: string): Promise<void> {
    const { editor, state } = this.prompt;
    editor.search = undefined;
    const inputs = this.prompt.text.trim() === "" ? await inputsOfPaste(text, state.language) : text;
    editor.change(insert(editor.draft, inputs));
    if (inputs.endsWith("\n") && editor.draft.cursor === editor.draft.text.length) this.submit();
  }

  private submit(): void {
    const { text } = this.prompt;
    if (text.trim() === "") {
      this.discard();
      return;
    }
    this.activity = new Activity();
    this.link.send({ text: text.endsWith("\n") ? text : `${text}\n`, columns: this.terminal.columns });
  }

  private discard(): void {
    const { language, prompt } = this.prompt.state;
    const text = this.prompt.text.trimEnd();
    this.echo(language, prompt, text === "" ? "" : `${text} ^C`);
    this.prompt.editor.reset("", this.history.of(language));
  }
}
