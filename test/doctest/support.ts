import { afterAll, setDefaultTimeout } from "bun:test";
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

export const ROOT = join(import.meta.dirname, "../..");
export const CORE = JSON.stringify(join(ROOT, "core/mod.ts"));

/** Call once in each test file. It gives a maker of projects, whose folders have a space and an accent. */
export function projects() {
  setDefaultTimeout(120_000);
  const base = realpathSync(mkdtempSync(join(tmpdir(), "sage-doctest-test-")));
  afterAll(() => rmSync(base, { recursive: true, force: true }));
  return (files: Record<string, string | Uint8Array>) =>
    new Project(mkdtempSync(join(base, "café ")), files);
}

class Project {
  constructor(
    readonly folder: string,
    files: Record<string, string | Uint8Array>,
  ) {
    for (const [name, content] of Object.entries({ "package.json": "{}", ...files }))
      this.write(name, content);
  }

  get env() {
    const unset = { SAGE_ROOT: undefined, npm_lifecycle_event: undefined };
    return { ...process.env, ...unset, DOT_SAGE: join(this.folder, ".sage") };
  }

  write(name: string, content: string | Uint8Array) {
    mkdirSync(dirname(join(this.folder, name)), { recursive: true });
    writeFileSync(join(this.folder, name), content);
  }

  read(name: string) {
    return readFileSync(join(this.folder, name), "utf8");
  }

  start(...words: string[]) {
    return Bun.spawn([process.execPath, "--no-env-file", join(ROOT, "sage.ts"), ...words], {
      cwd: this.folder,
      env: this.env,
      stderr: "pipe",
    });
  }

  async run(...words: string[]) {
    const child = this.start("doctest", ...words);
    const [stdout, stderr, status] = await Promise.all([
      child.stdout.text(),
      child.stderr.text(),
      child.exited,
    ]);
    return { stdout, stderr, status };
  }

  async json(...words: string[]) {
    const { stdout, status } = await this.run("--json", "--verbose", ...words);
    const report = JSON.parse(stdout);
    const { passed, failed, skipped, unchecked } = report;
    return { ...report, exit: status, counts: [passed, failed, skipped, unchecked] };
  }

  /** The statuses of each file's checks, such as "passed failed". */
  async statuses(...words: string[]): Promise<Record<string, string>> {
    const { files } = await this.json(...words);
    return Object.fromEntries(
      files.map(({ file, checks }) => [file, checks.map(({ status }) => status).join(" ")]),
    );
  }
}

export function fence(code: string, info = "ts") {
  return `\`\`\`${info}\n${code}\n\`\`\`\n`;
}

export function comment(text: string) {
  return `/**\n${text.trimEnd().replace(/^/gm, " * ")}\n */\n`;
}

export async function until(condition: () => unknown) {
  const deadline = Date.now() + 60_000;
  while (!(await condition())) {
    if (Date.now() > deadline) throw new Error(`it never came true that ${condition}`);
    await Bun.sleep(20);
  }
}
