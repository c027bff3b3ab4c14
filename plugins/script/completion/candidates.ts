import type { Argument, CommandSummary } from "../../../core/mod.ts";

/** What may stand at the cursor. */
export interface Candidates {
  readonly words: readonly (readonly [word: string, description: string])[];
  /** Whether a file may too. The shell lists those itself. */
  readonly files: boolean;
}

/** Where the words before the cursor have led. */
interface Position {
  command: CommandSummary;
  positionals: number;
  /** The flag whose value comes next. */
  awaited?: Argument;
  flagsEnded: boolean;
}

function findFlag({ flags }: CommandSummary, word: string): Argument | undefined {
  const found = Object.entries(flags).find(
    ([long, { short }]) => word === long || (short && word === `-${short}`),
  );
  return found?.[1];
}

function nextPositional({ command, positionals }: Position): Argument | undefined {
  const all = Object.values(command.positionals);
  const last = all.at(-1);
  return all[positionals] ?? (last?.multiple || last?.passthrough ? last : undefined);
}

function advance(position: Position, word: string): void {
  const { command, awaited, flagsEnded, positionals } = position;
  const subcommand = command.commands.find(({ name }) => name === word);
  if (awaited) {
    position.awaited = undefined;
  } else if (word === "--") {
    position.flagsEnded = true;
  } else if (!flagsEnded && /^-[^\d.]/.test(word)) {
    const flag = findFlag(command, word);
    if (flag?.type !== "boolean" && flag?.implied === undefined) position.awaited = flag;
  } else if (subcommand && positionals === 0) {
    position.command = subcommand;
  } else {
    position.positionals++;
    position.flagsEnded ||= Boolean(nextPositional(position)?.passthrough);
  }
}

function valuesOf(argument: Argument | undefined, prefix = ""): Candidates {
  const words = (argument?.choices ?? []).map((choice) => [prefix + choice, ""] as const);
  const isText = argument?.type === "path" || argument?.type === "string";
  return { words, files: isText && words.length === 0 };
}

function flagsOf({ flags }: CommandSummary): Candidates["words"] {
  return Object.entries(flags).map(([long, { description }]) => [long, description]);
}

function candidatesAt(position: Position, current: string): Candidates {
  const { command, awaited, flagsEnded, positionals } = position;
  if (awaited) return valuesOf(awaited);
  if (!flagsEnded && current.startsWith("-")) {
    const [flag] = current.split("=", 1);
    if (flag !== current) return valuesOf(findFlag(command, flag), `${flag}=`);
    return { words: flagsOf(command), files: false };
  }
  const commands = positionals === 0 ? command.commands : [];
  const { words, files } = valuesOf(nextPositional(position));
  const names = commands.map(({ name, description }) => [name, description] as const);
  return { words: [...names, ...words], files };
}

/** Completes the last of the words that follow `sage`. */
export function complete(
  root: CommandSummary,
  shortForms: Readonly<Record<string, readonly string[]>>,
  typed: readonly string[],
): Candidates {
  const before = typed.slice(0, -1);
  const current = typed.at(-1) ?? "";
  if (Object.hasOwn(shortForms, before[0])) before.splice(0, 1, ...shortForms[before[0]]);
  const position: Position = { command: root, positionals: 0, flagsEnded: false };
  for (const word of before) advance(position, word);
  const found = candidatesAt(position, current);
  const forms = Object.entries(before.length === 0 && current !== "" ? shortForms : {})
    .filter(([form]) => !form.startsWith("*"))
    .map(([form, words]) => [form, `sage ${words.join(" ")}`] as const);
  const words = [...found.words, ...forms].filter(([word]) => word.startsWith(current));
  // A first word that starts no command is the name of a script.
  const isScript = position.command === root && !position.awaited && !current.startsWith("-");
  return { words, files: found.files || (isScript && words.length === 0) };
}
