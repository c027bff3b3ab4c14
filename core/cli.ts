import { isFlag, readArguments, scanWords, withCommonFlags } from "./args.ts";
import { expandShortForm, loadCommand, type RootCommand, rootCommand } from "./commands.ts";
import { UsageError } from "./errors.ts";
import { builtInNames } from "./loader.ts";
import { openProject, pluginContext } from "./project.ts";
import { didYouMean } from "./suggest.ts";
import type { Command, Output, Project, ProjectOptions } from "./types.ts";
import type { Notice } from "./values.ts";
import { checkIssue, configureWarnings, raise } from "./warnings.ts";

/** What the command line needs from its surroundings. */
export interface Host extends ProjectOptions {
  readonly output: Output;
  readonly onProject?: (project: Project) => void;
}

/** The command that some words name, and the words that are left for it. */
interface Route {
  readonly command: Command;
  readonly path: readonly string[];
  readonly rest: readonly string[];
}

function unknownCommand(word: string, { command, path }: Omit<Route, "rest">): UsageError {
  const unlisted = path.length === 1 && builtInNames().includes(word);
  const hint = unlisted
    ? `Add "${word}" to the plugins of sage.config.ts.`
    : didYouMean(word, Object.keys(command.commands ?? {}));
  return new UsageError(`unknown command "${[...path, word].join(" ")}"`, {
    hint: hint ?? `See "${path.join(" ")} --help".`,
  });
}

/** Walks down the command tree. `--warnings` may stand before any command, and moves behind. */
async function route(
  root: RootCommand,
  argv: readonly string[],
  notices: Notice[],
): Promise<Route> {
  let command: Command = root;
  let rest = [...argv];
  const path = ["sage"];
  const early: string[] = [];
  while (command.commands) {
    while (/^--warnings(=|$)/.test(rest[0] ?? "")) {
      early.push(...rest.splice(0, rest[0].includes("=") ? 1 : 2));
    }
    if (command === root) rest = [...(await expandShortForm(root, rest))];
    const word = rest[0];
    if (word === undefined || isFlag(word)) break;
    if (!Object.hasOwn(command.commands, word)) {
      if (command.run) break;
      throw unknownCommand(word, { command, path });
    }
    path.push(word);
    rest.shift();
    command = await loadCommand(command.commands[word], path.join(" "));
    if (command.deprecated)
      notices.push({ ...command.deprecated, what: `The command "${path.join(" ")}"` });
  }
  return { command, path, rest: [...early, ...rest] };
}

async function printVersion({ print }: Output): Promise<void> {
  print((await Bun.file(`${import.meta.dirname}/../package.json`).json()).version);
}

/** Runs a command line, and gives what its command returns. It throws, and never exits. */
export async function runCommandLine(argv: readonly string[], host: Host): Promise<unknown> {
  const { output } = host;
  // Before the project is opened, so that a broken config cannot hide it.
  if (argv[0] === "--version" || argv[0] === "-v") return printVersion(output);
  const notices: Notice[] = [];
  const project = await openProject(host, notices);
  host.onProject?.(project);
  for (const { source, reason } of project.failures) {
    output.note(`warning: the plugin "${source}" failed to load: ${reason}`);
  }
  const root = rootCommand(project);
  const { command, path, rest } = await route(root, argv, notices);
  const own = command.args ?? {};
  const words = scanWords(withCommonFlags(own), rest);
  if (command === root && words.has("version")) return printVersion(output);
  const asksForHelp = words.has("help") && !own.help;
  if (asksForHelp || !command.run) {
    const { renderHelp, renderOverview } = await import("./help.ts");
    if (command === root) return output.print(renderOverview(root));
    const help = await renderHelp(command, path);
    if (asksForHelp) return output.print(help);
    output.note(help);
    throw new UsageError(`"${path.join(" ")}" needs a command`);
  }
  const args = readArguments(own, words, project.cwd, notices);
  if (!own.warnings)
    configureWarnings({ filters: words.get("warnings")?.flatMap((word) => word.split(",")) });
  for (const { what, use, issue, file, line } of notices) {
    const advice = use ? ` Please use ${use} instead.` : "";
    raise("DeprecationWarning", checkIssue(issue), `${what} is deprecated.${advice}`, {
      file,
      line,
    });
  }
  return command.run({ ...pluginContext(project, root.commands[path[1]].owner), ...output, args });
}
