// The editor's side of the link to the engine's thread.
import type { Worker } from "node:worker_threads";
import type { Language } from "../../lexer/source.js";
import type { Reply, Request } from "../protocol.js";
import type { Signals } from "../signals.js";

export interface Engine {
  readonly worker: Worker;
  readonly signals: Signals;
  describeCrash(error: Error): string;
}

/** Starts an engine: in the given language, or else in the one that the command line chose. */
export type Connect = (language?: Language) => Engine;

export interface EngineListener {
  reply(reply: Reply): void;
  /** The engine has gone, and a new one must be started. */
  crashed(reason: string): void;
  exited(status: number): void;
}

export class EngineLink {
  private engine: Engine;

  constructor(
    private readonly connect: Connect,
    private readonly listener: EngineListener,
  ) {
    this.engine = this.listenTo(connect());
  }

  get signals(): Signals {
    return this.engine.signals;
  }

  send(request: Request): void {
    this.signals.interrupted = false;
    this.engine.worker.postMessage(request);
  }

  restart(language: Language): void {
    this.engine.worker.removeAllListeners("message").terminate();
    this.engine = this.listenTo(this.connect(language));
  }

  private listenTo(engine: Engine): Engine {
    engine.worker.on("message", (message: Reply | number) =>
      typeof message === "number" ? this.listener.exited(message) : this.listener.reply(message),
    );
    engine.worker.on("error", (error) => this.listener.crashed(engine.describeCrash(error)));
    return engine;
  }
}
