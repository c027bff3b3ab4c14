/**
 * What a worker process and its parent say to each other. Jobs go down descriptor 3, a JSON line
 * each. Events come back within the worker's own output, each after a secret mark, so that the
 * parent sees what was printed between which two, whoever printed it.
 */

import type { FoundCheck } from "../types.ts";

/** A static import: each binding is a local name and the export that it stands for, or `*`. */
export interface Import {
  readonly specifier: string;
  readonly type?: string;
  readonly bindings: readonly (readonly [local: string, exported: string])[];
}

export interface CompiledCheck {
  readonly id: number;
  readonly style: FoundCheck["style"];
  /** An array literal of what the expected text means as code, if it is code. */
  readonly wanted?: string;
}

/** A statement, ready to run. It stores its value in `$doctest.value`. */
export interface Program {
  readonly imports: readonly Import[];
  readonly body: string;
  readonly awaits: boolean;
  /** The name in `name = …`, which declares it if nothing else has. */
  readonly assigns?: string;
  /** `prints` for a call of the console, and `none` for a statement without a value. */
  readonly gives: "value" | "prints" | "none";
}

export interface CompiledStep {
  readonly id: number;
  readonly line: number;
  /** With none of the next three, the step is skipped and only its checks are made. */
  readonly program?: Program;
  readonly syntaxError?: string;
  readonly command?: string;
  readonly checks: readonly CompiledCheck[];
  readonly probes: readonly (readonly CompiledCheck[])[];
}

export type CompiledExample = readonly CompiledStep[];

/** All the code that some steps evaluate: their own, and that of their expected values. */
export function codeOf(steps: readonly CompiledStep[]): string[] {
  const checks = steps.flatMap((step) => [...step.checks, ...step.probes.flat()]);
  const pieces = [
    ...steps.map(({ program }) => program?.body),
    ...checks.map(({ wanted }) => wanted),
  ];
  return pieces.filter((piece) => piece !== undefined);
}

/** One file to test. */
export interface Job {
  readonly file: string;
  /** The documented module. `source` is its text if Bun cannot read the file's encoding. */
  readonly module?: {
    readonly path: string;
    readonly source?: string;
    readonly defaultName?: string;
  };
  readonly environment?: string;
  /** The names that the examples use and do not declare. */
  readonly freeNames: readonly string[];
  readonly blocks: readonly (readonly CompiledExample[])[];
  readonly seed: number;
  /** Whether to wait for the parent's word after each example. */
  readonly pauses: boolean;
  /** Whether the parent has use for this process afterwards. */
  readonly reuse: boolean;
}

/** Something thrown: `text` is `TypeError: message`, and `trace` its frames in the user's code. */
export interface Thrown {
  readonly text: string;
  readonly trace: string;
  /** The same text under the name of its class, where that has not set `name`. */
  readonly alias?: string;
  /** Whether the example itself is at fault: it does not parse, or uses a name that is not there. */
  readonly isSlip?: boolean;
}

/** What a check found. */
export interface Observation {
  /** Whether the check is about what was printed rather than about a value. */
  readonly prints: boolean;
  /** The value, or the one thing printed, as a prompt shows it. Missing if there is none. */
  readonly shown?: string;
  /** The same on one line. */
  readonly compact?: string;
  /** What a string says, or the `toString` of an object that has its own. */
  readonly text?: string;
  readonly isString?: boolean;
  /** Whether an object was shown or printed, whose layout then does not matter. */
  readonly hasObject?: boolean;
  /** Missing if the expected text has no value. `equal` leaves aside the `numbers` that differ. */
  readonly verdict?: "equal" | "different";
  readonly numbers?: readonly (readonly [wanted: string, got: string])[];
  /** The exit status of a command. */
  readonly status?: number;
}

export type Event =
  /** A step starts. */
  | { readonly type: "step"; readonly step: number }
  /** The code that a probe is about starts. */
  | { readonly type: "probe" }
  | {
      readonly type: "seen";
      readonly check: number;
      readonly observation: Observation;
      readonly probe: boolean;
      readonly ms: number;
    }
  /** A step threw, and a check pays for it. `direct` is false if the check is about other code. */
  | {
      readonly type: "thrown";
      readonly step: number;
      readonly check?: number;
      readonly thrown: Thrown;
      readonly direct: boolean;
    }
  | {
      readonly type: "unloadable";
      readonly what: "module" | "environment";
      readonly thrown: Thrown;
    }
  | { readonly type: "pause" }
  /** `modules` are the files that were loaded. `complete` is false if an import failed. */
  | {
      readonly type: "done";
      readonly modules: readonly string[];
      readonly complete: boolean;
      readonly reusable: boolean;
    };
