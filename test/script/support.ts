import { mkdirSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { BIN, REPOSITORY, useFolders } from "../core/support.ts";

export const SAGE = [process.execPath, "--no-env-file", BIN];
export const TIMEOUT = 60_000;

/** Returns a maker of projects that have the toolkit installed, as a link to this checkout. */
export function useProjects() {
  const folder = useFolders();
  return (files = {}) => {
    const root = folder(files);
    mkdirSync(join(root, "node_modules/.bin"), { recursive: true });
    symlinkSync(REPOSITORY, join(root, "node_modules/sage-toolkit"));
    symlinkSync(join(REPOSITORY, "node_modules/bun-types"), join(root, "node_modules/bun-types"));
    symlinkSync(BIN, join(root, "node_modules/.bin/sage"));
    return root;
  };
}

/** An environment whose home is the project, so that a test leaves nothing elsewhere. */
export function environment(root) {
  const folders = [join(root, "node_modules/.bin"), dirname(process.execPath), process.env.PATH];
  return { PATH: folders.join(":"), HOME: root, NO_COLOR: "1", TERM: "xterm", LANG: "C.UTF-8" };
}

export async function run(command, root, { input = "", env = {} } = {}) {
  const child = Bun.spawn(command, {
    cwd: root,
    env: { ...environment(root), ...env },
    stdin: new Blob([input]),
    stderr: "pipe",
  });
  const [stdout, stderr] = await Promise.all([child.stdout.text(), child.stderr.text()]);
  return { status: await child.exited, stdout, stderr };
}

export function sage(argv, root, options) {
  return run([...SAGE, ...argv], root, options);
}

/** Starts a program on a terminal. `until` gives what it has shown since the last match. */
export function onTerminal(command, root) {
  let screen = "";
  let seen = 0;
  let changed = () => {};
  const child = Bun.spawn(command, {
    cwd: root,
    env: environment(root),
    timeout: TIMEOUT,
    killSignal: "SIGKILL",
    terminal: {
      cols: 200,
      data(_, bytes) {
        screen += Buffer.from(bytes);
        changed();
      },
    },
  });
  const text = () => Bun.stripANSI(screen).replaceAll("\r", "");
  async function until(wanted) {
    while (!text().includes(wanted, seen)) {
      const event = new Promise((resolve) => {
        changed = resolve;
      });
      const ended = await Promise.race([event, child.exited.then(() => true)]);
      if (ended) throw new Error(`"${wanted}" never came after:\n${text()}`);
    }
    const from = seen;
    seen = text().indexOf(wanted, seen) + wanted.length;
    return text().slice(from, seen);
  }
  return {
    until,
    exited: child.exited,
    type: (keys) => child.terminal.write(keys),
    [Symbol.dispose]: () => child.kill("SIGKILL"),
  };
}
