import type { Session } from "./session.js";
import type { M2Symbol } from "./values/symbols.js";

let current: Session | undefined;

export function session(): Session {
  if (!current) throw new Error("no Macaulay2 session is running");
  return current;
}

export function withSession<T>(next: Session, work: () => T): T {
  const outer = current;
  current = next;
  try {
    return work();
  } finally {
    current = outer;
  }
}

/** State that each session has for itself, made at its first use. A module-level `let` would leak between sessions. */
export function perSession<T extends object>(create: () => T): () => T {
  const states = new WeakMap<Session, T>();
  return () => {
    let state = states.get(session());
    if (!state) {
      state = create();
      states.set(session(), state);
    }
    return state;
  };
}

/** The built-in symbol of this name, or else the global one, which is made if it is new. */
export function symbol(name: string): M2Symbol {
  return session().core.get(name) ?? session().symbol(name);
}
