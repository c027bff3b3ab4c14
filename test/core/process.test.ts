import { expect, setDefaultTimeout, test } from "bun:test";
import { join } from "node:path";
import { BIN, MOD, REPOSITORY, sage, spawn, useFolders } from "./support.ts";

setDefaultTimeout(60_000);
const folder = useFolders();
const withCommand = (body, files = {}) =>
  folder({
    "sage.config.ts": `export default { plugins: [{ name: "go", run({ write, print }) { ${body} } }] };`,
    ...files,
  });

test("bun run sage runs a local plugin with its config section, from where it was typed", async () => {
  const cwd = join(REPOSITORY, "examples/hello-plugin");
  const result = await spawn([process.execPath, "run", "sage", "hello", "Ada"], cwd);
  expect(result).toMatchObject({ status: 0, stdout: "Bonjour, Ada!\n" });
});

test("a package script named sage also works from where it was typed", async () => {
  const scripts = { sage: `bun ${JSON.stringify(BIN)}` };
  const root = withCommand("print(process.cwd())", {
    "package.json": JSON.stringify({ scripts }),
    "sub/file": "",
  });
  const { stdout } = await spawn([process.execPath, "run", "sage", "go"], `${root}/sub`);
  expect(stdout).toBe(`${root}/sub\n`);
});

test("short and long writes keep their order, in a pipe and in a file", async () => {
  const cwd = withCommand(
    'print("%d"); write("é"); print(); print("x".repeat(5000)); print("end");',
  );
  const { stdout } = await spawn(["sh", "-c", '"$0" go; "$0" go > out; cat out', BIN], cwd);
  expect(stdout).toBe(`%d\né\n${"x".repeat(5000)}\nend\n`.repeat(2));
});

test("a command sees .env in process.env", async () => {
  const cwd = withCommand("print(process.env.WORD)", {
    ".env": Buffer.from("WORD=café", "latin1"),
  });
  expect((await spawn([BIN, "go"], cwd)).stdout).toBe("café\n");
});

test("a slow reader gets every byte, even when the command exits at once", async () => {
  // Touching process.stdout makes the pipe non-blocking, which is the harder case.
  const cwd = withCommand("process.stdout.write(''); write(new Uint8Array(5e6)); process.exit(0);");
  const { stdout } = await spawn(["sh", "-c", '"$0" go | (sleep 0.3; wc -c)', BIN], cwd);
  expect(Number(stdout)).toBe(5e6);
});

test("a closed pipe ends the command quietly", async () => {
  const cwd = withCommand('for (;;) print("y");');
  const result = await spawn(["bash", "-o", "pipefail", "-c", '"$0" go | head -1', BIN], cwd);
  expect(result).toEqual({ status: 0, stdout: "y\n", stderr: "" });
});

test("Ctrl-C stops a command that blocks the main thread", async () => {
  const cwd = withCommand('print("started"); for (;;);');
  const child = Bun.spawn([process.execPath, BIN, "go"], { cwd, env: {} });
  await child.stdout.getReader().read();
  child.kill("SIGINT");
  await child.exited;
  expect(child.signalCode).toBe("SIGINT");
});

test("a command's number is the exit status, and a pipe gets no colour", async () => {
  const cwd = withCommand("return 128;");
  expect((await sage(["go"], cwd)).status).toBe(128);
  expect((await sage(["--help"], cwd)).stdout).not.toContain("\x1b");
  expect((await sage(["og"], cwd)).stderr).toBe(
    'error: unknown command "sage og"\nDid you mean "go"?\n',
  );
});

test("a plain script prints warnings at the caller's line, and obeys SAGE_WARNINGS", async () => {
  const script = `import { deprecation } from ${MOD};\nfunction old() { deprecation(3, "gone"); }\nold();`;
  const cwd = folder({ "a.ts": script });
  const run = (env) => spawn([process.execPath, "a.ts"], cwd, env);
  expect((await run()).stderr).toStartWith(`${cwd}/a.ts:3: DeprecationWarning: gone\n`);
  expect((await run({ SAGE_WARNINGS: "ignore" })).stderr).toBe("");
});

test("a browser bundle of the core runs without Bun or process", async () => {
  const entry = `import * as core from ${MOD};
    globalThis.result = core.captureWarnings(() => core.deprecation(1, "old")).warnings[0].message;`;
  const entrypoints = [join(folder({ "entry.ts": entry }), "entry.ts")];
  const define = { "import.meta.dirname": "undefined" };
  const { outputs } = await Bun.build({ entrypoints, target: "browser", format: "iife", define });
  const code = await outputs[0].text();
  const page = { URL };
  (await import("node:vm")).runInNewContext(code, page);
  expect(page.result).toBe("old");
  expect(code).not.toContain("citty");
});
