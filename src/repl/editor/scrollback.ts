// Output on its way to the terminal's own scrollback. Only whole lines go there: Ink redraws whatever stands below them.
import { paint } from "./styles.js";

const ERROR_LINE = /^(?:\S*:\d+:\d+:\S* )?error: .*|^ {3}\? .*/gm;

export class Scrollback {
  private lines = "";
  /** What has been printed since the last line break. */
  partialLine = "";

  /** The engine's output, in which errors stand out. */
  addOutput(text: string): void {
    const end = text.lastIndexOf("\n") + 1;
    if (end > 0) {
      this.lines += (this.partialLine + text.slice(0, end)).replace(ERROR_LINE, (line) => paint(line, "error"));
      this.partialLine = "";
    }
    this.partialLine += text.slice(end);
  }

  /** Whole lines of the editor's own, which begin on a fresh line. */
  addLines(text: string): void {
    if (this.partialLine !== "") this.addOutput("\n");
    this.lines += text;
  }

  take(): string {
    const { lines } = this;
    this.lines = "";
    return lines;
  }
}
