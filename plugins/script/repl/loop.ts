import { describeThrown, describeValue, evaluate, type Runner } from "../runtime/evaluate.ts";
import { provideGlobals } from "../runtime/globals.ts";
import { runScript, TYPED } from "../runtime/scope.ts";
import { type Lines, readStatement } from "./input.ts";
import { INTERRUPT, runInterruptibly } from "./interrupt.ts";

const EXIT = /^\s*(?:\.exit|(?:exit|quit)(?:\(\))?);?\s*$/;
const runPlainly: Runner = ({ script }) => runScript(script);

function showThrown(thrown: unknown): void {
  // The terminal has echoed "^C" on this line.
  console.log("%s", (thrown === INTERRUPT ? "\n" : "") + describeThrown(thrown));
}

function meansExit(source: string): boolean {
  return EXIT.test(source) && !(source.replace(/\W/g, "") in globalThis);
}

/** Answers statements until the input ends. An error is an answer like any other. */
export async function converse(lines: Lines): Promise<void> {
  const { interactive } = lines;
  process.on("uncaughtException", showThrown).on("unhandledRejection", showThrown);
  // A second Ctrl-C, just after the code has stopped, must not end the session.
  if (interactive) process.on("SIGINT", () => undefined);
  for (;;) {
    const source = await readStatement(lines);
    if (source === undefined || meansExit(source)) return;
    try {
      await provideGlobals(TYPED, source);
      const { value } = await evaluate(source, interactive ? runInterruptibly : runPlainly);
      const colors = interactive && Bun.enableANSIColors;
      if (value !== undefined) console.log("%s", describeValue(value, colors));
    } catch (thrown) {
      showThrown(thrown);
    }
    // What a settled promise prints, or a rejection that nobody handles, belongs to this answer.
    await new Promise(setImmediate);
  }
}
