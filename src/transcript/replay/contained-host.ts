import type { Host } from "../../interp/host.js";

/**
 * A host whose changes to files stay in memory, where only the same replay finds them. Its members are listed one by
 * one, so that no other way to change the disk is inherited.
 */
export function containedHost(host: Host, stdout: (text: string) => void): Host {
  const changed = new Map<string, string | undefined>();
  const readFile = (path: string) => (changed.has(path) ? changed.get(path) : host.readFile(path));
  return {
    stdout,
    stderr() {},
    readFile,
    writeFile: (path, text, mode) => void changed.set(path, (mode === "append" ? (readFile(path) ?? "") : "") + text),
    removeFile: (path) => void changed.set(path, undefined),
    makeFolder() {},
    permits: (path, action) => host.permits?.(path, action) ?? false,
    listFolder: (path) => host.listFolder(path),
    environment: (name) => host.environment(name),
    now: () => host.now(),
    poll: (progress) => host.poll(progress),
    stdlib: host.stdlib,
  };
}
