import { format } from "node:util";
import { runCommandLine } from "./cli.ts";
import { describeFailure } from "./report.ts";
import type { Output, ProjectOptions, SageResult } from "./types.ts";
import { captureWarnings, formatWarning } from "./warnings.ts";

let previousRun: Promise<unknown> = Promise.resolve();

async function runAlone(argv: readonly string[], options: ProjectOptions): Promise<SageResult> {
  const stdout: Buffer[] = [];
  let stderr = "";
  const output: Output = {
    captured: true,
    print: (line = "") => output.write(`${line}\n`),
    write: (data) => void stdout.push(Buffer.from(data)),
    note(line) {
      stderr += `${line}\n`;
    },
  };
  const { log, info, warn, error } = console;
  const folder = process.cwd();
  let status = 0;
  try {
    console.log = console.info = (...values) => output.print(format(...values));
    console.warn = console.error = (...values) => output.note(format(...values));
    process.chdir(options.cwd ?? folder);
    const { value } = await captureWarnings(
      () => runCommandLine(argv, { ...options, cwd: ".", output }),
      {
        onWarning: (warning) => output.note(formatWarning(warning)),
      },
    );
    if (typeof value === "number") status = value;
  } catch (thrown) {
    const report = describeFailure(thrown);
    output.note(`error: ${report.text}`);
    status = report.status;
  } finally {
    Object.assign(console, { log, info, warn, error });
    process.chdir(folder);
  }
  return { status, stdout: Buffer.concat(stdout).toString(), stderr };
}

/** A run borrows the console and the working folder, so runs take turns. */
export function runCaptured(argv: readonly string[], options: ProjectOptions): Promise<SageResult> {
  const run = previousRun.then(() => runAlone(argv, options));
  previousRun = run.catch(() => undefined);
  return run;
}
