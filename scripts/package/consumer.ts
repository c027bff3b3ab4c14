import { cpSync, mkdirSync, mkdtempSync, realpathSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

export const ROOT = join(import.meta.dirname, "../..");
const TIMEOUT_MS = 180_000;

/** A folder outside the checkout, for one run. The caller removes it. */
export function makeScratch(): string {
  return realpathSync(mkdtempSync(join(tmpdir(), "sage-package-")));
}

/** Runs a command to its end, and gives its stdout. Any status but 0 is an error. */
export async function run(
  command: readonly string[],
  cwd: string,
  env: Record<string, string | undefined> = process.env,
): Promise<string> {
  const child = Bun.spawn([...command], { cwd, env, stderr: "pipe", timeout: TIMEOUT_MS });
  const [stdout, stderr, status] = await Promise.all([
    child.stdout.text(),
    child.stderr.text(),
    child.exited,
  ]);
  if (status !== 0)
    throw new Error(`${command.join(" ")} ended with ${status}:\n${stdout}${stderr}`);
  return stdout;
}

/** Builds and packs the working tree, as publishing does. */
export async function packTarball(scratch: string): Promise<string> {
  const tarball = join(scratch, "sage-toolkit.tgz");
  await run(["bun", "pm", "pack", "--filename", tarball], ROOT);
  return tarball;
}

/** Commits the working tree to a repository of its own, and gives the URL of that. */
export async function commitSnapshot(scratch: string): Promise<string> {
  const repository = join(scratch, "sage-toolkit.git");
  const author = ["-c", "user.name=check", "-c", "user.email=", "-c", "commit.gpgsign=false"];
  const git = ["git", ...author, `--git-dir=${repository}`, `--work-tree=${ROOT}`];
  await run(["git", "init", "--bare", repository], scratch);
  await run([...git, "add", "--all"], ROOT);
  await run([...git, "commit", "--no-verify", "--message=Snapshot"], ROOT);
  return `git+file://${repository}`;
}

/** A user's project, in a folder whose name has spaces and accents. */
export class Consumer {
  readonly folder: string;
  readonly #env: Record<string, string | undefined>;

  constructor(scratch: string, name: string) {
    this.folder = join(scratch, `${name} à l'essai`);
    mkdirSync(this.folder);
    // What `bun run` says of this checkout, and the user's own Sage, must not reach the project.
    const outer = Object.entries(process.env).filter(
      ([key]) => !/^(SAGE_|npm_(package|lifecycle|config_local_prefix))/.test(key),
    );
    const folders = process.env.PATH?.split(":").filter((folder) => !folder.startsWith(`${ROOT}/`));
    this.#env = {
      ...Object.fromEntries(outer),
      PATH: folders?.join(":"),
      DOT_SAGE: join(this.folder, ".sage"),
      BUN_INSTALL_CACHE_DIR: join(scratch, `cache-${name}`),
    };
  }

  /** Adds the toolkit to the empty folder, and then the files that use it. */
  async add(source: string): Promise<void> {
    await this.run("bun", "add", source);
    cpSync(join(ROOT, "test/package/fixtures"), this.folder, { recursive: true });
  }

  write(name: string, text: string): void {
    writeFileSync(join(this.folder, name), text);
  }

  run(...command: string[]): Promise<string> {
    return run(command, this.folder, this.#env);
  }

  /** Runs a command, whose output must hold `wanted`. */
  async expect(command: readonly string[], wanted: string): Promise<void> {
    const output = await this.run(...command);
    if (!output.includes(wanted)) {
      throw new Error(`${command.join(" ")} printed no ${JSON.stringify(wanted)}:\n${output}`);
    }
  }
}

/** Runs one named part of a check, and says that it passed. */
export async function step(name: string, work: () => Promise<unknown>): Promise<void> {
  await work();
  console.log(`ok  ${name}`);
}
