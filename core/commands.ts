import { importError } from "./config.ts";
import { InputError, SageError } from "./errors.ts";
import type { Command, Project } from "./types.ts";

/** A command directly under `sage`, and the plugin that it belongs to. */
export interface TopCommand extends Command {
  readonly owner?: string;
}

/** The command `sage` itself. */
export interface RootCommand extends Command {
  readonly commands: Readonly<Record<string, TopCommand>>;
  readonly shortForms: ReadonlyMap<string, readonly string[]>;
}

function inspection(name: "env" | "config" | "plugins", description: string): Command {
  return { description, load: async () => ({ default: (await import("./inspect.ts"))[name] }) };
}

const CORE_COMMANDS = {
  env: inspection("env", "Show the environment"),
  config: inspection("config", "Show each setting and where it came from"),
  plugins: inspection("plugins", "List the plugins"),
};

/** Gathers the commands and short forms of all plugins. Two claims to one word are an error. */
export function rootCommand(project: Project): RootCommand {
  const owners = new Map(Object.keys(CORE_COMMANDS).map((name) => [name, "the core"]));
  const commands: Record<string, TopCommand> = {};
  const shortForms = new Map<string, readonly string[]>();
  for (const { manifest } of project.plugins) {
    const own = { ...manifest.topLevel };
    if (manifest.run || manifest.commands || manifest.load) own[manifest.name] = manifest;
    for (const word of Object.keys({ ...own, ...manifest.shortForms })) {
      if (owners.has(word)) {
        const reason = `both ${owners.get(word)} and the plugin "${manifest.name}" define "sage ${word}"`;
        throw new InputError(reason, { file: project.configFile });
      }
      owners.set(word, `the plugin "${manifest.name}"`);
    }
    for (const name in own) commands[name] = { ...own[name], owner: manifest.name };
    for (const [form, words] of Object.entries(manifest.shortForms ?? {}))
      shortForms.set(form, words);
  }
  return {
    description: "A plugin-based scripting toolkit",
    args: { version: { type: "boolean", short: "v", description: "Show the version" } },
    commands: { ...commands, ...CORE_COMMANDS },
    shortForms,
  };
}

/** Rewrites a first word that is a short form. A command's own name always wins. */
export async function expandShortForm(
  root: RootCommand,
  argv: readonly string[],
): Promise<readonly string[]> {
  const [first, ...rest] = argv;
  if (first === undefined || Object.hasOwn(root.commands, first)) return argv;
  const exact = root.shortForms.get(first);
  if (exact) return [...exact, ...rest];
  for (const [form, words] of root.shortForms) {
    // `-tp4` is `-tp 4`.
    const attached = first.startsWith(form) ? first.slice(form.length) : "";
    if (form.startsWith("-") && /^\d+$/.test(attached)) return [...words, attached, ...rest];
    if (form.startsWith("*.") && first.endsWith(form.slice(1))) return [...words, ...argv];
  }
  const anyFile = root.shortForms.get("*");
  return anyFile && (await Bun.file(first).exists()) ? [...anyFile, ...argv] : argv;
}

/** Completes a lazy command with what its module exports. */
export async function loadCommand(command: Command, name: string): Promise<Command> {
  if (!command.load) return command;
  const loaded = await command.load().catch((thrown) => {
    throw new SageError(`"${name}" failed to load: ${importError(thrown).message}`, {
      cause: thrown,
    });
  });
  if (!loaded?.default) throw new SageError(`the module of "${name}" has no default export`);
  return loadCommand({ ...command, load: undefined, ...loaded.default }, name);
}
