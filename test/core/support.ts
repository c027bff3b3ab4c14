import { afterAll } from "bun:test";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { homedir, tmpdir } from "node:os";
import { dirname, join } from "node:path";

export const REPOSITORY = join(import.meta.dirname, "../..");
export const BIN = join(REPOSITORY, "sage.ts");
export const MOD = JSON.stringify(join(REPOSITORY, "core/mod.ts"));

/** Returns a maker of folders with files in them; they are removed after the calling suite. */
export function useFolders() {
  const base = realpathSync(mkdtempSync(join(tmpdir(), "sage core é ")));
  afterAll(() => rmSync(base, { recursive: true, force: true }));
  return (files = {}) => {
    const root = mkdtempSync(join(base, "p"));
    for (const [name, content] of Object.entries({ "package.json": "{}", ...files })) {
      mkdirSync(dirname(join(root, name)), { recursive: true });
      writeFileSync(join(root, name), content);
    }
    return root;
  };
}

/** Runs a real process, with none of the test's own `SAGE_*` variables. */
export async function spawn(command, cwd, env = {}) {
  const child = Bun.spawn(command, {
    cwd,
    env: { PATH: `${dirname(process.execPath)}:${process.env.PATH}`, HOME: homedir(), ...env },
    stdout: "pipe",
    stderr: "pipe",
  });
  const [stdout, stderr, status] = await Promise.all([
    child.stdout.text(),
    child.stderr.text(),
    child.exited,
  ]);
  return { status, stdout, stderr };
}

export function sage(argv, cwd, env) {
  return spawn([process.execPath, "--no-env-file", BIN, ...argv], cwd, env);
}
