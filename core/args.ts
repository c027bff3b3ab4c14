import { UsageError } from "./errors.ts";
import { didYouMean } from "./suggest.ts";
import type { Argument, Arguments, Values } from "./types.ts";
import type { Complaint, Notice } from "./values.ts";
import { checkValue, defaultValue, fromWord, NUMBER } from "./values.ts";

/** The words of a command line, sorted by the key of their argument but not yet checked. */
type Words = Map<string, string[]>;

/** Flags that every command takes, unless it has its own of that name. */
const COMMON_FLAGS: Arguments = {
  warnings: {
    type: "string",
    multiple: true,
    valueHint: "FILTER",
    description: "once, always, ignore or error, then :CATEGORY or :ISSUE",
  },
  help: { type: "boolean", short: "h", description: "Show this help" },
};

/** Spread twice, so that the command's own flags come first and also win. */
export function withCommonFlags(own: Arguments = {}): Arguments {
  return { ...own, ...COMMON_FLAGS, ...own };
}

export function isPositional(argument: Argument): boolean {
  return Boolean(argument.positional || argument.passthrough);
}

/** How the user writes an argument: `--show-skipped`, or `FILE`. */
export function spell(key: string, argument: Argument): string {
  const name = key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
  return isPositional(argument) ? (argument.valueHint ?? name.toUpperCase()) : `--${name}`;
}

/** `-` is standard input, and `-1,0` is a value. */
export function isFlag(word: string): boolean {
  return /^-[^\d.]/.test(word);
}

/** The key of each form of each flag. The first argument to claim a form keeps it. */
function flagForms(args: Arguments): Map<string, string> {
  const forms = new Map<string, string>();
  for (const [key, argument] of Object.entries(args).reverse()) {
    if (isPositional(argument)) continue;
    const long = spell(key, argument);
    if (argument.type === "boolean") forms.set(`--no-${long.slice(2)}`, key);
    if (argument.short) forms.set(`-${argument.short}`, key);
    forms.set(long, key);
  }
  return forms;
}

/** Splits `--name=value`, `-p4` and `-p=4` into the flag and what is attached to it. */
function splitFlag(word: string): [flag: string, attached: string | undefined] {
  const flag = word.startsWith("--") ? word.split("=", 1)[0] : word.slice(0, 2);
  return [flag, word === flag ? undefined : word.slice(flag.length).replace(/^=/, "")];
}

/** Takes the value of a flag, from the word itself or from the front of `queue`. */
function takeValue(word: string, key: string, argument: Argument, queue: string[]): string {
  const [flag, attached] = splitFlag(word);
  if (argument.type === "boolean") {
    const negated = flag.startsWith("--") && flag !== spell(key, argument);
    if (attached === undefined) return String(!negated);
    if (negated) throw new UsageError(`${flag} takes no value`);
    if (word[flag.length] === "=") return attached;
    queue.unshift(`-${attached}`);
    return "true";
  }
  if (attached !== undefined) return attached;
  if (argument.implied !== undefined && !NUMBER.test(queue[0] ?? ""))
    return String(argument.implied);
  if (queue.length === 0 || /^--[a-z]/.test(queue[0])) {
    throw new UsageError(`${flag} needs a value`, {
      hint: `Write ${flag} VALUE or ${flag}=VALUE.`,
    });
  }
  return queue.shift() as string;
}

/** Sorts the words of a command line by argument. */
export function scanWords(args: Arguments, argv: readonly string[]): Words {
  const forms = flagForms(args);
  const waiting = Object.keys(args).filter((key) => isPositional(args[key]));
  const words: Words = new Map();
  const add = (key: string, word: string): void => {
    if (!words.get(key)?.push(word)) words.set(key, [word]);
  };
  const queue = [...argv];
  let flagsEnded = false;
  for (let word = queue.shift(); word !== undefined; word = queue.shift()) {
    const next: Argument | undefined = args[waiting[0]];
    const flag = !flagsEnded && isFlag(word) ? splitFlag(word)[0] : undefined;
    const key = flag && forms.get(flag);
    if (word === "--" && !flagsEnded) {
      flagsEnded = true;
    } else if (key) {
      add(key, takeValue(word, key, args[key], queue));
    } else if (flag && !next?.passthrough) {
      const hint = didYouMean(flag.length > 2 ? flag : `-${word}`, forms.keys());
      throw new UsageError(`unknown flag "${flag.length > 2 ? flag : word}"`, { hint });
    } else if (next === undefined) {
      throw new UsageError(`unexpected argument "${word}"`);
    } else {
      add(waiting[0], word);
      if (!next.multiple && !next.passthrough) waiting.shift();
      flagsEnded ||= Boolean(args[waiting[0]]?.passthrough);
    }
  }
  return words;
}

/** Gives each argument its typed value. Deprecated flags that were used are added to `notices`. */
export function readArguments(
  args: Arguments,
  words: Words,
  cwd: string,
  notices: Notice[],
): Values<Arguments> {
  for (const [key, given] of [...words]) {
    const deprecated = args[key]?.deprecated;
    if (!deprecated) continue;
    const successor = deprecated.use && args[deprecated.use] ? deprecated.use : undefined;
    const use = successor ? spell(successor, args[successor]) : deprecated.use;
    notices.push({ issue: deprecated.issue, use, what: `The flag ${spell(key, args[key])}` });
    if (successor) words.set(successor, [...given, ...(words.get(successor) ?? [])]);
  }
  const values = Object.entries(args).map(([key, argument]) => {
    const fail: Complaint = (problem, hint) =>
      new UsageError(`${spell(key, argument)} ${problem}`, { hint });
    const field = { ...argument, multiple: argument.multiple || argument.passthrough };
    const given = words.get(key)?.map((word) => fromWord(field, word));
    if (given === undefined) return [key, defaultValue(field, cwd, fail)];
    return [key, checkValue(field, field.multiple ? given : given.at(-1), cwd, fail)];
  });
  return Object.fromEntries(values);
}
