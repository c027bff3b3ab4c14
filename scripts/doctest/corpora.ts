// Runs the examples of some npm packages, unchanged, in a temporary folder.
// `--failures` lists each failure too.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import type { DoctestReport } from "../../plugins/doctest/mod.ts";
import { environmentOf, makeWorkspace, printTable, SAGE } from "./workspace.ts";

interface Corpus {
  readonly name: string;
  readonly version: string;
  readonly folder: string;
  readonly environment: string;
  /** Files whose examples would reach the network. */
  readonly exclude: readonly string[];
  readonly fewestPassed: number;
}

const CORPORA: readonly Corpus[] = [
  {
    name: "ramda",
    version: "0.32.0",
    folder: "es",
    environment: 'export * as R from "./node_modules/ramda/es/index.js";',
    exclude: ["invoker.js"],
    fewestPassed: 610,
  },
  {
    name: "lodash-es",
    version: "4.18.1",
    folder: ".",
    environment: 'export { default as _ } from "lodash-es";',
    exclude: [],
    fewestPassed: 530,
  },
];

const workspace = makeWorkspace(CORPORA.map(({ name, version }) => `${name}@${version}`));

function run({ name, folder, environment, exclude }: Corpus): DoctestReport {
  writeFileSync(join(workspace, "environment.js"), environment);
  const flags = ["-p", "--json", "--random-seed=0", "--environment=environment.js"];
  const excluded = exclude.map((file) => `--exclude=${file}`);
  const command = [...SAGE, "doctest", ...flags, ...excluded, join("node_modules", name, folder)];
  const { stdout } = Bun.spawnSync(command, {
    cwd: workspace,
    env: environmentOf(workspace),
    stderr: "inherit",
  });
  return JSON.parse(stdout.toString());
}

const rows = CORPORA.map((corpus) => {
  const { files, passed, failed, unchecked, failures, faults } = run(corpus);
  for (const { file, line, expected, got } of process.argv.includes("--failures") ? failures : []) {
    console.log(`${file}:${line}\n  expected ${expected}\n  got ${got}`);
  }
  if (passed < corpus.fewestPassed || faults.length > 0) {
    console.error(`${corpus.name} must pass ${corpus.fewestPassed} checks, with no file cut short`);
    process.exitCode = 1;
  }
  return [`${corpus.name} ${corpus.version}`, files.length, passed, failed, unchecked];
});
printTable(["package", "files", "passed", "failed", "unchecked"], rows);
