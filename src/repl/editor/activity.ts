// What is shown while the engine works.
import type { Progress } from "../../algebra/runtime/monitor.js";
import { paint } from "./styles.js";

/** Milliseconds before work counts as long. */
const QUIET_TIME = 300;
/** Milliseconds after which work that has not heeded Ctrl-C is taken to be stuck. */
const PATIENCE = 1000;
const SPINNER = "⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏";

function formatDuration(milliseconds: number): string {
  const seconds = milliseconds / 1000;
  return seconds < 60 ? `${seconds.toFixed(1)} s` : `${Math.floor(seconds / 60)} min ${Math.floor(seconds % 60)} s`;
}

function describe({ stages, detail }: Progress): string {
  const distinct = [...new Set(stages)];
  const shown = distinct.length > 3 ? [distinct[0], "…", ...distinct.slice(-2)] : distinct;
  return (shown.join(" › ") || "working") + (detail ? `: ${detail}` : "");
}

export class Activity {
  progress: Progress = { stages: [], detail: undefined };
  private readonly started = Date.now();
  private interruptedAt: number | undefined;

  get isStuck(): boolean {
    return this.interruptedAt !== undefined && Date.now() - this.interruptedAt > PATIENCE;
  }

  markInterrupted(): void {
    this.interruptedAt ??= Date.now();
  }

  rows(): string[] {
    const elapsed = Date.now() - this.started;
    if (this.isStuck) return [paint("still stopping; Ctrl-C again starts afresh, without your variables", "error")];
    if (elapsed < QUIET_TIME) return [];
    const spinner = SPINNER[Math.floor(elapsed / 100) % SPINNER.length];
    return [paint(`${spinner} ${formatDuration(elapsed)}  ${describe(this.progress)}  (Ctrl-C stops)`, "faint")];
  }
}
