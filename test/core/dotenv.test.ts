import { expect, test } from "bun:test";
import * as fc from "fast-check";
import { parseDotenv } from "../../core/dotenv.ts";
import { decodeText, definePlugin, encodeText, InputError, loadProject } from "../../core/mod.ts";
import { FORMS } from "../file-forms.ts";
import { useFolders } from "./support.ts";

const folder = useFolders();

test.each(Object.keys(FORMS))("a .env with %s gives the clean values", async (form) => {
  const text = '# café\nexport WORD = "thé" # ou café\nSHIFT = -1\nBOTH=$WORD/x\n';
  const shift = { type: "integer", env: "SHIFT", description: "How far" };
  const plugins = [definePlugin({ name: "move", description: "Move", config: { shift } })];
  const cwd = folder({ ".env": FORMS[form](text) });
  const { env, settings } = await loadProject({ cwd, config: { plugins } });
  expect([env.WORD, env.BOTH, settings.move.shift.value]).toEqual(["thé", "thé/x", -1]);
});

test("a .env past the size limit is refused", async () => {
  const cwd = folder({ ".env": "\n".repeat(2 ** 20 + 1) });
  await expect(loadProject({ cwd })).rejects.toThrow(".env: this is larger than 1 MiB");
});

test.each([
  ["A=1", "1"],
  ["\t export A = two words \t# comment\n\n", "two words"],
  ["A=#fff", "#fff"],
  ["A= # nothing", ""],
  ["A=", ""],
  ["A='$B \\n # kept' # comment", "$B \\n # kept"],
  ['A="one\ntwo\\t\\"\\$B"', 'one\ntwo\t"$B'],
  ["A=C:\\new\\table", "C:\\new\\table"],
  ["B=b\nA=$B/$OUTER/$NONE.", "b/outer/."],
  ["OUTER=inner\nA=$OUTER", "outer"],
  [`A=\${OUTER}s \${NONE:-else}`, "outers else"],
  [`A=\${OUTER:-open`, `\${OUTER:-open`],
])("reads %j", (text, value) => {
  expect(parseDotenv(text, ".env", { OUTER: "outer" }).A).toBe(value);
});

test.each([
  ["A=1\nB\n", ".env:2:1: wanted NAME=value"],
  ['\n\nA="open\n', '.env:3:3: this " is never closed'],
  ["A='x' y", ".env:1:6: found text after"],
  ["A=“x”", ".env:1:3: “ is a typographic quote"],
  ["A=\0", ".env:1:3: found a zero byte"],
  [`A=xx\n${"A=$A$A\n".repeat(99)}`, "A is longer than"],
  [`B=${"x".repeat(1e5)}\nA=${"$B".repeat(6e4)}`, "the variables stand for more than"],
  [`A=${`\${a:-`.repeat(2e5)}`, "A is longer than"],
])("refuses a malformed file (%#)", (text, message) => {
  expect(() => parseDotenv(text, ".env")).toThrow(message);
});

test("any values survive quoting, in any encoding and with any line end", () => {
  const value = fc.string({ unit: fc.constantFrom(..."aé $#{}'\"`\\\n=\t") });
  const values = fc.dictionary(fc.stringMatching(/^[A-Z][A-Z0-9_]{0,5}$/), value);
  const encoding = fc.constantFrom("utf-8", "utf-16le", "utf-16be", "windows-1252");
  const format = fc.record({ encoding, bom: fc.boolean() });
  const property = fc.property(
    values,
    format,
    fc.constantFrom("\n", "\r\n", "\r"),
    (saved, form, end) => {
      const lines = Object.entries(saved).map(
        ([name, text]) => `${name}="${text.replace(/["\\$]/g, "\\$&")}"`,
      );
      const bytes = encodeText(lines.join("\n").replaceAll("\n", end), form);
      expect(parseDotenv(decodeText(bytes).text, ".env")).toEqual({ ...saved });
    },
  );
  fc.assert(property, { seed: 2, numRuns: 500 });
});

test("mangled text gives values or a located error", () => {
  const pieces = fc.constantFrom(..."A= \n#'\"\\{$}:-\u2028\u00a0", "A=", "export ", "__proto__=");
  const property = fc.property(fc.string({ unit: pieces, maxLength: 30 }), (text) => {
    try {
      return Object.values(parseDotenv(text, ".env")).every((value) => typeof value === "string");
    } catch (error) {
      return (
        error instanceof InputError && error.line <= text.split("\n").length && error.column > 0
      );
    }
  });
  fc.assert(property, { seed: 3, numRuns: 3000 });
});
