import { expect, test } from "bun:test";
import { FORMS } from "../file-forms.ts";
import { comment, fence, projects } from "./support.ts";

const make = projects();

const RESULTS = '1 - 2 // => -1\n[-1] // => [-2]\n"é".length // => 1 // long time';
const TRANSCRIPT = "sage: [0, 1 - 2]\n[ 0, -1 ]\nsage: -1\n-2";

test.each(Object.keys(FORMS))("with %s, each example gets its verdict", async (form) => {
  const files = {
    "a.md": `# Café\n\n${fence(RESULTS)}`,
    "a.ts": `${comment(`Café\n@example\n${fence(RESULTS)}`)}export const a = 1;\n`,
    "a.rst": `Café\n\n.. code-block:: ts\n\n${RESULTS.replace(/^/gm, "    ")}\n`,
  };
  // A blank row ends the answer to a prompt.
  const transcripts =
    form === "blank rows"
      ? {}
      : {
          "b.md": fence(TRANSCRIPT),
          "b.ts": comment(TRANSCRIPT),
          "b.rst": `Café::\n\n${TRANSCRIPT.replace(/^/gm, "    ")}\n`,
        };
  const saved = Object.entries({ ...files, ...transcripts }).map(([name, text]) => [
    name,
    FORMS[form](text),
  ]);
  const wanted = saved.map(([name]) => [
    name,
    name in files ? "passed failed skipped" : "passed failed",
  ]);
  expect(await make(Object.fromEntries(saved)).statuses(".")).toEqual(Object.fromEntries(wanted));
});

test.each([
  [fence("[".repeat(1e6)), "at line 2, brackets nest deeper than the limit of 10000"],
  [new Uint8Array(64 * 2 ** 20 + 1), "this file is larger than 64 MiB"],
])("a file past a limit is refused (%#)", async (content, message) => {
  expect(await make({ "a.md": content }).json("a.md")).toMatchObject({
    exit: 64,
    faults: [{ message }],
  });
});
