import { beside, defineType, Net, type Picture, T, Thing, type Type } from "../values/index.js";

export const FileType = defineType<Output>("File", T.Thing, { synonym: "file", native: true });

/** A file that is being written. The current line is held back, since a net may still add rows above it. */
export class Output extends Thing {
  readonly type: Type = FileType;
  isOpen = true;
  private line: Picture[] = [];

  constructor(
    readonly name: string,
    private readonly emit: (text: string) => void,
  ) {
    super();
  }

  get isMidLine(): boolean {
    return this.line.some((piece) => piece !== "");
  }

  write(picture: Picture): void {
    if (picture instanceof Net) {
      this.line.push(picture);
      return;
    }
    const [first, ...others] = picture.split("\n");
    this.line.push(first);
    for (const text of others) {
      this.endLine();
      this.line.push(text);
    }
  }

  writeLine(picture: Picture): void {
    this.write(picture);
    this.endLine();
  }

  endLine(): void {
    this.emit(`${this.takeLine()}\n`);
  }

  flush(): void {
    const text = this.takeLine();
    if (text !== "") this.emit(text);
  }

  private takeLine(): string {
    const pieces = this.line;
    this.line = [];
    return pieces.some((piece) => piece instanceof Net) ? beside(pieces).toString() : pieces.join("");
  }
}
