import { describe, expect, setDefaultTimeout, test } from "bun:test";
import { chmodSync } from "node:fs";
import { join } from "node:path";
import { runSage } from "../../core/mod.ts";
import { environment, run, SAGE, sage, TIMEOUT, useProjects } from "./support.ts";

setDefaultTimeout(TIMEOUT);
const project = useProjects();

const LOUD_CONFIG = `export default { plugins: ["script", {
  name: "loud",
  description: "Says when its globals load",
  globals() { console.error("loaded"); return { twice: (n) => 2 * n, fetch: "replaced" }; },
  environment: () => ({ FROM_PLUGIN: "yes" }),
}] };`;

describe("run", () => {
  test("arguments, stdin and the exit status pass through, in every form", async () => {
    const root = project({
      "a b.ts": `#!/usr/bin/env sage
        console.log(JSON.stringify([import.meta.main, await Bun.stdin.text(), process.argv.slice(2)]));
        process.exitCode = 7;`,
    });
    await Bun.write(join(root, "bare"), Bun.file(join(root, "a b.ts")));
    chmodSync(join(root, "bare"), 0o755);
    const args = ["--", "--help", "-v", "--warnings", "", "é b"];
    const forms = [
      [...SAGE, "run", "a b.ts"],
      [...SAGE, "a b.ts"],
      ["bun", "run", "sage", "bare"],
      ["./bare"],
    ];
    for (const form of forms) {
      const { status, stdout } = await run([...form, ...args], root, { input: "in" });
      expect([status, JSON.parse(stdout)]).toEqual([7, [true, "in", args]]);
    }
  });

  test("a signal reaches the script's handler, or ends it", async () => {
    const cwd = project({
      "wait.ts": `process.on("SIGTERM", () => process.exit(9));
        console.log("ready");
        setInterval(() => {}, 1000);`,
    });
    for (const [signal, status] of [
      ["SIGTERM", 9],
      ["SIGINT", 130],
    ]) {
      const child = Bun.spawn([...SAGE, "wait.ts"], { cwd, env: environment(cwd) });
      await child.stdout.getReader().read();
      child.kill(signal);
      expect(await child.exited).toBe(status);
    }
  });

  test("the environment reaches the script's own children", async () => {
    const root = project({
      "sage.config.ts": LOUD_CONFIG,
      ".env": Buffer.from("\ufeffSAVED=é", "utf16le"),
      "a.ts": `Bun.spawnSync(["sh", "-c", "echo $FROM_PLUGIN $SAVED $SAGE_ROOT"], { stdout: 1 });`,
    });
    expect((await sage(["a.ts"], root)).stdout).toBe(`yes é ${root}\n`);
  });

  test.each([
    ["no name", `const twice = 4; console.log(({ twice }).twice); // thrice`, false],
    [
      "a type",
      `const n: Unknown = 4; console.log(n, ...(typeof fetch === "function" ? [] : [1]))`,
      false,
    ],
    ["an import without one", `import { four } from "./plain.ts"; console.log(four)`, false],
    ["a name", `#!/usr/bin/env sage\nconsole.log(typeof fetch === "function" && twice(2))`, true],
    ["a declared name", `declare const twice: (n: number) => number; console.log(twice(2))`, true],
    ["a name that is also a local", `(twice => twice)(1); console.log(twice(2))`, true],
    ["an import's import", `import { four } from "./outer.ts"; console.log(four)`, true],
    ["a required module", `console.log(require("./common.cjs"))`, true],
    ["a computed import", `const to = "./inner.ts"; console.log((await import(to)).four)`, true],
    ["globalThis", `console.log(globalThis["tw" + "ice"](2))`, true],
  ])("globals and %s", async (_, source, loads) => {
    const root = project({
      "sage.config.ts": LOUD_CONFIG,
      "a.ts": source,
      "plain.ts": `import "node:fs"; import "./package.json"; export const four = 4;`,
      "outer.ts": `export * from "./inner.ts";`,
      "inner.ts": `import "./outer.ts"; export const four = twice(2);`,
      "common.cjs": "module.exports = twice(2);",
    });
    expect(await sage(["a.ts"], root)).toEqual({
      status: 0,
      stdout: "4\n",
      stderr: loads ? "loaded\n" : "",
    });
  });

  test.each(["cone([[1, 0], [1]]);", 'throw new Error("mine");', "const = 1;"])(
    "the error of %s shows that line",
    async (line) => {
      const { status, stderr } = await sage(
        ["a.ts"],
        project({ "a.ts": `type A = 1;\n\n${line}\n` }),
      );
      expect(status).toBe(1);
      expect(stderr).toContain(`3 | ${line}`);
      expect(stderr).toContain("a.ts:3:");
      expect(stderr).not.toContain("plugins/");
    },
  );

  test("a script may handle the toolkit's errors itself", async () => {
    const source = `process.on("uncaughtException", (e) => console.log(e.name)); cone([[1], []]);`;
    const result = await sage(["a.ts"], project({ "a.ts": source }));
    expect(result).toEqual({ status: 0, stdout: "TypeError\n", stderr: "" });
  });

  test("a script may come from stdin, but not from a folder or nowhere", async () => {
    const root = project();
    const input = "console.log(cone([[1]]).dim(), process.argv[2])";
    expect((await sage(["run", "-", "x"], root, { input })).stdout).toBe("1 x\n");
    expect(await sage(["no.ts"], root)).toMatchObject({
      status: 2,
      stderr: `error: ${root}/no.ts: no such file\n`,
    });
    expect((await sage(["run", "."], root)).stderr).toContain("is a folder");
  });

  test("a script is read in its encoding, or refused", async () => {
    const root = project({
      "wide.ts": Buffer.from('\ufeffconsole.log("é", cone([[1]]).dim());\r\n', "utf16le"),
      "comment.ts": Buffer.from("// café\nconsole.log(1);", "latin1"),
      "string.ts": Buffer.from('console.log("café");', "latin1"),
    });
    expect((await sage(["wide.ts"], root)).stdout).toBe("é 1\n");
    expect((await sage(["comment.ts"], root)).stdout).toBe("1\n");
    const { status, stderr } = await sage(["string.ts"], root);
    expect([status, stderr]).toEqual([2, expect.stringContaining("Save the file as UTF-8")]);
  });

  test("plain bun runs a file with ordinary imports", async () => {
    const source = `import { cone } from "sage-toolkit/cone"; console.log(cone([[1]]).dim());`;
    expect((await run(["bun", "a.ts"], project({ "a.ts": source }))).stdout).toBe("1\n");
  });

  test("runSage keeps its process, and gets the script's output", async () => {
    const cwd = project({ "a.ts": `console.log("out"); console.error("err"); process.exit(3);` });
    expect(await runSage(["a.ts"], { cwd })).toEqual({
      status: 3,
      stdout: "out\n",
      stderr: "err\n",
    });
  });
});

describe("eval", () => {
  test.each([
    ["1", "1\n"],
    ["1;", ""],
    ["", ""],
    ["-1", "-1\n"],
    ['"é" + 1', "é1\n"],
    ["const n: number = 2", ""],
    ["const n: number = 2; n * n", "4\n"],
    ["console.log(5)", "5\n"],
    ["Promise.resolve(6n)", "6n\n"],
    ["cone([[1,0],[1,2]]).hilbertBasis().length", "3\n"],
    ['import { one } from "./one.ts"; one + (await import("./one.ts")).one', "2\n"],
    ['import process from "node:process"; process.pid > 0', "true\n"],
    ['require("./one.ts").one', "1\n"],
    ["import.meta.dirname === process.env.SAGE_ROOT", "true\n"],
    ["process.argv.slice(2).join()", "--help,--,-c\n"],
  ])("sage -c '%s'", async (code, stdout) => {
    const root = project({ "one.ts": "export const one = cone([[1]]).dim();" });
    expect(await sage(["-c", code, "--help", "--", "-c"], root)).toEqual({
      status: 0,
      stdout,
      stderr: "",
    });
  });

  test.each([
    ["a b", 'SyntaxError: Expected ";" but found "b"\n'],
    ["nothing", "ReferenceError: nothing is not defined\n"],
    ["const Map = 1", 'SyntaxError: "Map" is built in, and cannot be declared here\n'],
    ["throw 5", "Uncaught 5\n"],
    ["cone([[1], []])", "TypeError: cannot convert [] to a ray of 1-d lattice N\n"],
  ])("sage eval '%s' fails", async (code, stderr) => {
    expect(await sage(["eval", code], project())).toEqual({ status: 1, stdout: "", stderr });
  });

  test("globals load only for code that uses one", async () => {
    const root = project({ "sage.config.ts": LOUD_CONFIG });
    expect((await sage(["eval", "1"], root)).stderr).toBe("");
    expect(await sage(["eval", "process.env.FROM_PLUGIN"], root)).toMatchObject({
      stdout: "yes\n",
      stderr: "",
    });
    expect(await sage(["eval", "twice(2)"], root)).toMatchObject({
      stdout: "4\n",
      stderr: "loaded\n",
    });
  });

  test("warning filters hold", async () => {
    const code = 'import { deprecation } from "sage-toolkit"; deprecation(1, "old")';
    expect((await sage(["eval", code], project())).status).toBe(0);
    expect((await sage(["--warnings", "error", "eval", code], project())).status).toBe(1);
  });
});

describe("sh", () => {
  test("arguments, stdin and the exit status pass through", async () => {
    const root = project({ "sage.config.ts": LOUD_CONFIG });
    const result = await sage(
      ["-sh", "-c", 'cat; echo "$FROM_PLUGIN $1"; exit 3', "-", "-h"],
      root,
      { input: "in " },
    );
    expect(result).toEqual({ status: 3, stdout: "in yes -h\n", stderr: "" });
    const piped = await sage(["sh"], root, { input: "echo $SAGE_ROOT", env: { SHELL: "bash" } });
    expect(piped.stdout).toBe(`${root}\n`);
  });

  test("a shell that is missing is named", async () => {
    const { status, stderr } = await sage(["sh"], project(), { env: { SHELL: "/no/shell" } });
    expect([status, stderr]).toEqual([
      1,
      "error: the shell /no/shell, from SHELL, is not a program\n",
    ]);
  });
});
