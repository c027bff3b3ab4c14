import { expect, setDefaultTimeout, test } from "bun:test";
import { join } from "node:path";
import { runSage } from "../../core/mod.ts";
import { onTerminal, run, sage, TIMEOUT, useProjects } from "./support.ts";

setDefaultTimeout(TIMEOUT);
const project = useProjects();
const FILES = {
  "sage.config.ts": `export default { plugins: ["cone", "script", {
    name: "paint",
    description: "It's: a $(test)",
    shortForms: { "-P": ["paint"] },
    args: {
      colour: { type: "string", short: "c", choices: ["red", "green"], description: "Which" },
      coats: { type: "integer", description: "How many" },
      wall: { type: "path", positional: true, description: "Where" },
    },
    run() {},
  }] };`,
  "north.txt": "",
};

test.each([
  ["pa", "words paint"],
  ["cone hi", "words hilbert"],
  ["--warnings error plugin ", "words new"],
  ["paint --co", "words --colour --coats"],
  ["paint -c ", "words red green"],
  ["-P --colour=g", "words --colour=green"],
  ["paint --coats ", "words"],
  ["paint --coats 2 ", "files"],
  ["paint north.txt ", "words"],
  ["run a.ts --he", "files"],
  ["-s", "words -sh"],
  ["./", "files"],
])('"sage %s" goes on with %s', async (line, wanted) => {
  const { stdout } = await runSage(["complete", "--", ...line.split(" ")], { cwd: project(FILES) });
  expect(stdout.match(/^[^\t\n]+/gm).join(" ")).toBe(wanted);
});

/** The script is made in another project, and must find the plugins of this one. */
async function withScript(shell) {
  return project({ ...FILES, completion: (await sage(["completion", shell], project())).stdout });
}

const CASES = [
  ["sage pai", "nt"],
  ["sage paint --colour=gr", "een"],
  ["sage paint nor", "th.txt"],
];

for (const [shell, flag] of [
  ["bash", "--norc"],
  ["zsh", "--no-rcs"],
]) {
  test.skipIf(!Bun.which(shell))(`Tab works in ${shell}`, async () => {
    using terminal = onTerminal([shell, flag], await withScript(shell));
    terminal.type('. ./completion; sage() { echo "got <$*>"; }; echo "rea""dy"\r');
    await terminal.until("ready");
    for (const [typed, rest] of CASES) {
      terminal.type(`${typed}\t\r`);
      await terminal.until("\ngot <");
      expect(`sage ${await terminal.until(">")}`).toBe(`${typed}${rest}>`);
    }
  });
}

test.skipIf(!Bun.which("fish"))("fish completes", async () => {
  const root = await withScript("fish");
  for (const [typed, rest] of CASES) {
    const { stdout } = await run(
      ["fish", "-Nc", `source completion; complete -C '${typed}'`],
      root,
    );
    expect(stdout.split(/\s/)[0]).toBe(`${typed}${rest}`.split(" ").at(-1));
  }
});

test("a broken config leaves the commands that were known", async () => {
  const root = await withScript("bash");
  await Bun.write(join(root, "sage.config.ts"), "export default {");
  const line = '. ./completion; COMP_WORDS=(sage spk) COMP_CWORD=1; _sage; echo "$COMPREPLY"';
  expect(await run(["bash", "-c", line], root)).toEqual({
    status: 0,
    stdout: "spkg\n",
    stderr: "",
  });
});
