// The process of `sage repl`.
import { isatty } from "node:tty";
import { converse } from "../repl/loop.ts";
import { pipedLines } from "../repl/piped.ts";
import { defineModuleNames } from "../runtime/scope.ts";

const echo = process.argv.splice(2).includes("--echo");
defineModuleNames();
const interactive = isatty(0) && isatty(1);
await converse(
  interactive ? (await import("../repl/terminal.ts")).terminalLines() : pipedLines(echo),
);
// A timer or a server that was started at the prompt must not outlive it.
process.exit();
