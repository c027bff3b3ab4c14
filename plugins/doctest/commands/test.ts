import { messageOf, UsageError } from "../../../core/mod.ts";
import { fs } from "../lazy.ts";
import { conclusion, fileReport, footer, heading, type Style } from "../report/sage.ts";
import type { Tested } from "../run/file.ts";
import type { Pool } from "../run/pool.ts";
import { hasContent, runSession, workerCount } from "../run/session.ts";
import { resolveSettings, type Settings } from "../run/settings.ts";
import type { Context } from "./args.ts";
import { findTargets, narrow } from "./targets.ts";

/** Tests some files, shows the report, and gives the exit status. */
export type Round = (
  files: readonly string[],
  onFile?: (path: string, tested: Tested) => void,
) => Promise<number>;

const STOP_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

function styleOf({ args }: Context): Style {
  const valued = {
    optional: args.optional.join(",") || undefined,
    environment: args.environment,
    timeout: args.timeout,
    randorder: args.randorder,
  };
  const flags = Object.entries(valued).flatMap(([name, value]) =>
    value === undefined ? [] : [`--${name}=${value}`],
  );
  // A shell puts the program that it ran in `_`.
  const launcher = process.env._?.endsWith("/sage") ? "" : "bun run ";
  return { ...args, flags: args.long ? ["--long", ...flags] : flags, launcher };
}

/** Prints, and appends to the log file too. */
function printer({ args: { logfile }, print }: Context): (text: string) => void {
  if (logfile === undefined) return print;
  try {
    fs().appendFileSync(logfile, "");
  } catch (error) {
    throw new UsageError(`the log file cannot be written: ${messageOf(error)}`);
  }
  return (text) => {
    fs().appendFileSync(logfile, `${text}\n`);
    print(text);
  };
}

function makeRound(context: Context, pool: Pool, settings: Settings): Round {
  const reporter = context.args.json ? "json" : context.args.reporter;
  const isText = reporter === "sage" || reporter === "github";
  const [style, print] = [styleOf(context), printer(context)];
  return async (files, onFile) => {
    const formats = reporter === "sage" ? undefined : await import("../report/formats.ts");
    if (isText) print(heading(files.length, workerCount(settings, files.length)));
    const cpuBefore = pool.cpuSeconds;
    let finished = 0;
    const report = await runSession(files, pool, settings, (path, tested) => {
      onFile?.(path, tested);
      if (tested.result.fault?.kind !== "interrupted") finished++;
      const annotations =
        reporter === "github" ? (formats?.toAnnotations(tested.result) ?? []) : [];
      if (isText && hasContent(tested.result))
        print([fileReport(tested.result, style), ...annotations].join("\n"));
    });
    await pool.close();
    if (isText || !formats) {
      const cpuSeconds = pool.cpuSeconds - cpuBefore;
      const planned = files.length * settings.globalIterations;
      print(footer(report, { cpuSeconds, planned, tested: finished }, style));
    } else {
      print(reporter === "json" ? formats.toJson(report, style) : formats.toJunit(report));
      for (const { file, line, message } of report.warnings)
        context.note(`warning: ${file}:${line}: ${message}`);
      if (report.status === 0 && report.passed === 0) context.note(conclusion(report));
    }
    return report.status;
  };
}

export async function test(context: Context, pool: Pool): Promise<number> {
  const { args, project } = context;
  const interruption = new AbortController();
  const settings = resolveSettings(project, {
    ...args,
    threads: args.nthreads,
    signal: interruption.signal,
  });
  const round = makeRound(context, pool, settings);
  const interrupt = (): void => interruption.abort();
  for (const name of STOP_SIGNALS) process.on(name, interrupt);
  try {
    if (args.watch) return await (await import("./watch.ts")).watch(context, settings, round);
    return await round(narrow(findTargets(context, settings).files, context));
  } finally {
    for (const name of STOP_SIGNALS) process.off(name, interrupt);
  }
}
