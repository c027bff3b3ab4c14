// Times `sage doctest` beside `deno test --doc`, which it installs into a temporary folder.
// `--no-deno` leaves Deno out.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { emptyRuns, medians } from "../timing.ts";
import { environmentOf, makeWorkspace, printTable, SAGE } from "./workspace.ts";

const EXAMPLES_IN_FILE = 5;
const withDeno = !process.argv.includes("--no-deno");
const workspace = makeWorkspace(["deno@2.9.6"]);

function documentedFunction(name: string, step: number): string {
  return `/**
 * Adds ${step}.
 *
 * \`\`\`ts
 * import assert from "node:assert";
 * assert.equal(${name}(1), ${1 + step});
 * \`\`\`
 */
export function ${name}(value: number): number {
  return value + ${step};
}
`;
}

function writeModules(count: number): void {
  const folder = `files-${count}`;
  mkdirSync(join(workspace, folder));
  for (let file = 0; file < count; file++) {
    const functions = Array.from({ length: EXAMPLES_IN_FILE }, (_, index) =>
      documentedFunction(`add${index}`, file + index),
    );
    writeFileSync(join(workspace, folder, `module-${file}.ts`), functions.join("\n"));
  }
}

/** The seconds that a command takes. It must report that so many examples passed. */
function time(command: readonly string[], passes?: number): number {
  const options = { cwd: workspace, env: environmentOf(workspace) };
  const start = performance.now();
  const { success, stdout, stderr } = Bun.spawnSync([...command], options);
  const seconds = (performance.now() - start) / 1000;
  const isRight = passes === undefined || new RegExp(`\\b${passes} passed`).test(stdout.toString());
  if (!success || !isRight) throw new Error(`${command.join(" ")} failed:\n${stdout}${stderr}`);
  return seconds;
}

function doctest(count: number, ...flags: string[]): () => number {
  const command = [...SAGE, "doctest", ...flags, `files-${count}`];
  return () => time(command, EXAMPLES_IN_FILE * count);
}

function row(what: string, ours: number, beside: string, theirs: number, ratio: string): string[] {
  const shown = (seconds: number): string =>
    seconds < 1 ? `${(1000 * seconds).toPrecision(3)} ms` : `${seconds.toPrecision(3)} s`;
  return [what, shown(ours), `${beside}: ${shown(theirs)}`, ratio];
}

for (const count of [1, 100, 1000]) writeModules(count);
const empty = emptyRuns(workspace);
const [script, file, one] = medians(41, [
  () => time(empty.script),
  () => time(empty.file),
  doctest(1),
]);
const [serial, hundred, thousand] = medians(5, [
  doctest(100),
  doctest(100, "-p"),
  doctest(1000, "-p"),
]);
const rows = [
  row(
    "1 file",
    one,
    "an empty package script",
    script,
    `${(one / script).toFixed(1)} times as long`,
  ),
  row("1 file", one, "an empty file", file, `${(one / file).toFixed(1)} times as long`),
  row(
    "1,000 files, `-p`",
    thousand,
    "100 files",
    hundred,
    `${(thousand / hundred).toFixed(1)} times as long`,
  ),
];
if (withDeno) {
  const [binary] = new Bun.Glob("node_modules/@deno/*/deno").scanSync({
    cwd: workspace,
    absolute: true,
  });
  const flags = ["--doc", "--no-check", "--parallel", "--no-remote"];
  time([binary, "test", ...flags, "files-1"], EXAMPLES_IN_FILE);
  const deno = time([binary, "test", ...flags, "files-100"], 100 * EXAMPLES_IN_FILE);
  const faster = (what: string, ours: number): string[] =>
    row(what, ours, "Deno", deno, `${Math.round(deno / ours)} times faster`);
  rows.unshift(faster("100 files, `-p`", hundred), faster("100 files, serial", serial));
}
printTable(["case", "`sage doctest`", "beside", "ratio"], rows);
