import type { Output } from "./output.js";

/** Shows the input after its prompts, whole lines at a time, as Macaulay2 does when it reads from a pipe. */
export class Echo {
  /** The indentation of further lines, while the last prompt still waits for its statement. */
  private indent: string | undefined;

  constructor(
    private readonly output: () => Output,
    private readonly prompt: () => string,
  ) {}

  /** A function that shows the text through the line that holds an offset. `waiting`: no statement ends there. */
  reader(text: string): (offset: number, waiting?: boolean) => void {
    let shown = 0;
    return (offset, waiting = false) => {
      if (offset < shown || shown >= text.length) return;
      const newline = text.indexOf("\n", Math.min(offset, text.length - 1));
      const end = newline < 0 ? text.length : newline;
      for (const line of text.slice(shown, end).split("\n")) this.line(line);
      shown = end + 1;
      if (!waiting) this.indent = undefined;
    };
  }

  finish(): void {
    this.line("");
  }

  private line(text: string): void {
    if (this.indent === undefined) this.output().endLine();
    const start = this.indent ?? this.prompt();
    this.indent = " ".repeat(start.length);
    this.output().writeLine(start + text);
  }
}
