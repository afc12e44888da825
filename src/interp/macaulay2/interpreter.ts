import { Interrupted } from "../../algebra/runtime/errors.js";
import { withMonitor } from "../../algebra/runtime/monitor.js";
import { ParseError, type Source } from "../../lexer/source.js";
import type { Statement } from "../../parser/ast/macaulay2.js";
import { parseStatements } from "../../parser/macaulay2.js";
import { ScriptError } from "../errors.js";
import type { Host } from "../host.js";
import type { Interpreter, Mode, Outcome, Settings, Shown } from "../interpreter.js";
import type { Workspace } from "../portable.js";
import { exportWorkspace, importWorkspace, toPortable } from "./builtins/rings/workspace.js";
import { withSession } from "./context.js";
import { apply } from "./dispatch.js";
import { evaluate } from "./evaluator/compiler.js";
import { Jump, located } from "./evaluator/jumps.js";
import { Echo } from "./printing/echo.js";
import { errorReport } from "./printing/errors.js";
import { showClass, showResult } from "./printing/results.js";
import type { Registry } from "./registry.js";
import { Session } from "./session.js";
import { IndexedVariableTable, sequence, T, type Value } from "./values/index.js";

const RECENT_OUTPUTS = ["oo", "ooo", "oooo"];

export class Macaulay2Interpreter implements Interpreter {
  readonly language = "m2";
  private readonly session: Session;
  private readonly echo: Echo;

  constructor(
    host: Host,
    readonly settings: Settings,
    registry: Registry,
  ) {
    this.session = new Session(host, settings, registry, (source) => this.input(source));
    this.echo = new Echo(this.session.stdout, () => this.prompt());
  }

  run(source: Source, mode: Mode, onShown?: (shown: Shown) => void): Outcome {
    const { host, sources, stdout, stderr } = this.session;
    const monitor = { poll: host.poll.bind(host), certify: this.settings.certify };
    sources.push(source);
    try {
      return withSession(this.session, () => withMonitor(monitor, () => this.runStatements(source, mode, onShown)));
    } finally {
      sources.pop();
      for (const file of [stdout, stderr, ...this.session.openFiles]) file.flush();
    }
  }

  private input(source: Source): void {
    this.session.lineNumber++;
    const { errors, interrupted } = this.run(source, "session");
    if (interrupted) throw new Interrupted("interrupt");
    if (errors.length > 0) throw new ScriptError(`there were errors in "${source.name}"`);
  }

  private runStatements(source: Source, mode: Mode, onShown?: (shown: Shown) => void): Outcome {
    const errors: string[] = [];
    const echo = mode === "session" ? this.echo.reader(source.text) : undefined;
    for (const statement of parseStatements(source)) {
      try {
        if (statement instanceof ParseError) {
          echo?.(statement.incomplete ? source.text.length : statement.location.span.start);
          throw statement;
        }
        echo?.(statement.span.end);
        this.execute(statement, source, mode, onShown);
      } catch (thrown) {
        if (thrown instanceof Jump && thrown.word === "exit") return { errors, exit: Number(thrown.value ?? 0) };
        if (thrown instanceof Jump && thrown.word === "end")
          return mode === "script" ? { errors } : { errors, exit: 0 };
        errors.push(this.report(thrown));
        if (thrown instanceof Interrupted) return { errors, interrupted: true };
        if (mode === "script") break;
      }
    }
    echo?.(source.text.length, true);
    return { errors };
  }

  private execute(
    { expression, silent }: Statement,
    source: Source,
    mode: Mode,
    onShown?: (shown: Shown) => void,
  ): void {
    const number = this.session.lineNumber;
    try {
      let value = evaluate(expression, source, this.session.topLevel);
      if (value === this.session.builtinValue("end")) throw new Jump("end", undefined);
      if (T.Command.has(value)) value = apply(value.items[0], sequence([]));
      if (mode === "script" || value === null) return;
      this.remember(value, number);
      if (silent) showClass("AfterNoPrint", value, number);
      else {
        showResult(value, number);
        onShown?.({ value: toPortable(value), number });
      }
    } catch (thrown) {
      throw located(thrown, { source, span: expression.span });
    } finally {
      this.session.lineNumber = Math.max(this.session.lineNumber, number + 1);
      if (mode === "interactive" && this.session.stdout.isMidLine) this.session.stdout.endLine();
    }
  }

  private remember(value: Value, number: number): void {
    const recent = RECENT_OUTPUTS.map((name) => this.session.symbol(name));
    for (let i = recent.length - 1; i > 0; i--) {
      if (recent[i - 1].value !== recent[i - 1]) recent[i].value = recent[i - 1].value;
    }
    recent[0].value = value;
    this.session.symbol(`o${number}`).value = value;
  }

  /** Writes the error on stderr, and returns its first line. */
  private report(thrown: unknown): string {
    const report = errorReport(thrown);
    this.session.stdout.flush();
    this.session.stderr.flush();
    this.session.host.stderr(report);
    return report.slice(0, report.indexOf("\n"));
  }

  finish(): void {
    this.echo.finish();
  }

  prompt(): string {
    return `i${this.session.lineNumber} : `;
  }

  renumber(next: number): void {
    this.session.lineNumber = next;
  }

  names(): string[] {
    return this.session.names();
  }

  exportWorkspace(): Workspace {
    const variables = [...this.session.user.symbols]
      .filter(([name, { value }]) => !/^o\d+$/.test(name) && !(value instanceof IndexedVariableTable))
      .filter(([, variable]) => variable.value !== variable)
      .map(([name, { value }]) => ({ name, value }));
    return withSession(this.session, () => exportWorkspace(variables));
  }

  importWorkspace(workspace: Workspace): Map<string, string> {
    return withSession(this.session, () => importWorkspace(workspace));
  }
}
