import type { ArgDef, CommandDef } from "citty";
import { isPositional, spell, withCommonFlags } from "./args.ts";
import { loadCommand, type RootCommand, rootCommand } from "./commands.ts";
import type { Argument, Command, CommandSummary, Project } from "./types.ts";

function visibleCommands(command: Command): [string, Command][] {
  return Object.entries(command.commands ?? {}).filter(([, sub]) => !sub.hidden && !sub.deprecated);
}

function visibleArguments({ args }: Command): [string, Argument][] {
  return Object.entries(withCommonFlags(args))
    .filter(([, argument]) => !argument.deprecated)
    .map(([key, argument]) => [spell(key, argument), argument]);
}

const VALUE_HINTS = { boolean: undefined, string: "TEXT", path: "PATH", integer: "N", number: "X" };

function toCitty([name, argument]: [string, Argument]): [string, ArgDef] {
  const { type, description, short, choices, required = false } = argument;
  const shared = { description, required, default: argument.default };
  if (isPositional(argument)) {
    const dots = argument.multiple || argument.passthrough ? "..." : "";
    return [name + dots, { ...shared, type: "positional" } as ArgDef];
  }
  const valueHint = argument.valueHint ?? choices?.join("|") ?? VALUE_HINTS[type];
  const kind = type === "boolean" ? "boolean" : "string";
  return [name.slice(2), { ...shared, type: kind, alias: short, valueHint } as ArgDef];
}

function section(title: string, rows: readonly (readonly [string, string])[]): string[] {
  const width = Math.max(...rows.map(([name]) => name.length));
  const lines = rows.map(([name, text]) => `  ${name.padStart(width)}    ${text}`);
  return rows.length > 0 ? [title, lines.join("\n")] : [];
}

/** The help of `sage` itself, laid out like citty's: that has no short forms, and loads slowly. */
export function renderOverview(root: RootCommand): string {
  const flags = visibleArguments(root).map(
    ([name, { short, description }]) => [short ? `-${short}, ${name}` : name, description] as const,
  );
  const commands = visibleCommands(root).map(
    ([name, { description = "" }]) => [name, description] as const,
  );
  const forms = Array.from(
    root.shortForms,
    ([form, words]) => [form.replace("*", "FILE"), `sage ${words.join(" ")}`] as const,
  );
  return [
    root.description,
    "USAGE sage <command> [OPTIONS]",
    ...section("COMMANDS", commands),
    ...section("SHORT FORMS", forms),
    ...section("OPTIONS", flags),
    "Every command has its own --help.",
  ].join("\n\n");
}

/** The help of one command. It loads none of the commands under it. */
export async function renderHelp(command: Command, path: readonly string[]): Promise<string> {
  const { renderUsage } = await import("citty");
  const subCommands = visibleCommands(command).map(([name, { description }]) => [
    name,
    { meta: { description } },
  ]);
  const definition: CommandDef = {
    meta: { name: path.join(" "), description: command.description },
    args: Object.fromEntries(visibleArguments(command).map(toCitty)),
    subCommands: subCommands.length > 0 ? Object.fromEntries(subCommands) : undefined,
  };
  const help = (await renderUsage(definition)).replace(/ +$/gm, "").trimEnd();
  const onTerminal = Bun.enableANSIColors && (await Bun.stdout.stat()).isCharacterDevice();
  return onTerminal ? help : Bun.stripANSI(help);
}

async function summarizeCommand(name: string, lazy: Command): Promise<CommandSummary> {
  // A command that cannot load keeps its name; running it gives the reason.
  const command = await loadCommand(lazy, name).catch(() => lazy);
  const args = visibleArguments(command);
  return {
    name,
    description: command.description ?? "",
    flags: Object.fromEntries(args.filter(([, argument]) => !isPositional(argument))),
    positionals: Object.fromEntries(args.filter(([, argument]) => isPositional(argument))),
    commands: await Promise.all(
      visibleCommands(command).map((entry) => summarizeCommand(...entry)),
    ),
  };
}

export function summarize(project: Project): Promise<CommandSummary> {
  return summarizeCommand("sage", rootCommand(project));
}
