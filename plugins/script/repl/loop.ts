import { captureWarnings, type Warning } from "../../../core/mod.ts";
import { describeThrown, describeValue, evaluate, type Runner } from "../runtime/evaluate.ts";
import { provideGlobals } from "../runtime/globals.ts";
import { runScript, TYPED } from "../runtime/scope.ts";
import { type Lines, readStatement } from "./input.ts";
import { INTERRUPT, runInterruptibly } from "./interrupt.ts";

const EXIT = /^\s*(?:\.exit|(?:exit|quit)(?:\(\))?);?\s*$/;
const runPlainly: Runner = ({ script }) => runScript(script);

let isLineOpen = false;

/** Output without a final newline would run into the answer, or be wiped out by the next prompt. */
function watchLineEnds(): void {
  const write = process.stdout.write.bind(process.stdout) as (...args: unknown[]) => boolean;
  process.stdout.write = (data: string | Uint8Array, ...rest: unknown[]): boolean => {
    const last = data.at(-1);
    if (last !== undefined) isLineOpen = last !== "\n" && last !== 0x0a;
    return write(data, ...rest);
  };
}

function endLine(): void {
  if (isLineOpen) process.stdout.write("\n");
}

/** Without its place, which would differ once the transcript is pasted into a file. */
function onWarning({ text }: Warning): void {
  console.warn("%s", text);
}

function showThrown(thrown: unknown): void {
  endLine();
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
  watchLineEnds();
  for (;;) {
    const source = await readStatement(lines);
    if (source === undefined || meansExit(source)) return;
    isLineOpen = false;
    try {
      await provideGlobals(TYPED, source);
      const run = interactive ? runInterruptibly : runPlainly;
      const { value } = (await captureWarnings(() => evaluate(source, run), { onWarning })).value;
      endLine();
      const colors = interactive && Bun.enableANSIColors;
      if (value !== undefined) console.log("%s", describeValue(value, colors));
    } catch (thrown) {
      showThrown(thrown);
    }
    // What a settled promise prints, or a rejection that nobody handles, belongs to this answer.
    await new Promise(setImmediate);
  }
}
