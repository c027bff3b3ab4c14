import { fs } from "../lazy.ts";

function signal(pid: number, name: NodeJS.Signals): void {
  try {
    process.kill(pid, name);
  } catch {
    // It has ended already.
  }
}

export function killGroup(leader: number): void {
  signal(-leader, "SIGKILL");
}

function readProc(path: string): string {
  try {
    return fs().readFileSync(`/proc/${path}`, "latin1");
  } catch {
    return "";
  }
}

/** Adds the processes that carry the tag, are in the leader's session, or are children of the known. */
function stopRelatives(leader: number, tag: string, known: Set<number>): void {
  for (const pid of fs().existsSync("/proc") ? fs().readdirSync("/proc").map(Number) : []) {
    if (!Number.isInteger(pid) || known.has(pid)) continue;
    const stat = readProc(`${pid}/stat`);
    const [, parent, , session] = stat
      .slice(stat.lastIndexOf(")") + 2)
      .split(" ")
      .map(Number);
    if (session === leader || known.has(parent) || readProc(`${pid}/environ`).includes(tag)) {
      signal(pid, "SIGSTOP");
      known.add(pid);
    }
  }
}

/**
 * Kills a worker and all that it started, even what has left its process group. `tag` is a variable
 * in the worker's environment alone. Each process is stopped first, so that none can fork or lose
 * its parent during the search.
 */
export function killDescendants(leader: number, tag: string): void {
  signal(-leader, "SIGSTOP");
  const known = new Set<number>();
  for (let count = -1; count < known.size; ) {
    count = known.size;
    stopRelatives(leader, tag, known);
  }
  killGroup(leader);
  for (const pid of known) signal(pid, "SIGKILL");
}
