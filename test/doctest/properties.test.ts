// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these strings are source code
import { expect, setDefaultTimeout, test } from "bun:test";
import * as fc from "fast-check";
import { canonical, matchWildcards } from "../../plugins/doctest/compare/text.ts";
import { planBlocks } from "../../plugins/doctest/compile/plan.ts";
import { findComments } from "../../plugins/doctest/extract/comments.ts";
import { readDocument } from "../../plugins/doctest/extract/document.ts";
import { splitFences } from "../../plugins/doctest/extract/fences.ts";
import { joinLines, toLines } from "../../plugins/doctest/extract/lines.ts";
import { parseSource } from "../../plugins/doctest/extract/parser.ts";
import { findChecks } from "../../plugins/doctest/mod.ts";
import { compare } from "../../plugins/doctest/worker/equal.ts";
import { comment, fence } from "./support.ts";

setDefaultTimeout(120_000);
const options = { seed: 9224, numRuns: 300 };
const soup = (pieces: string[], separator = "") =>
  fc
    .array(fc.constantFrom(...pieces), { maxLength: 40, size: "max" })
    .map((parts) => parts.join(separator));

test("checks that are written into any kind of file are read back", () => {
  const value = fc
    .jsonValue({ maxDepth: 2 })
    .map((json) => JSON.stringify(json).replaceAll("*/", "*"));
  const check = fc.record({ style: fc.constantFrom("result", "transcript"), value });
  const wrappers = {
    "a.md": (code: string) => fence(code),
    "a.ts": (code: string) => comment(`@example\n${code}`),
    "a.js": (code: string) => fence(code).replace(/^/gm, "// "),
    "a.rst": (code: string) => `.. code-block:: ts\n\n${code.replace(/^/gm, "\t")}\n`,
  };
  const kinds = fc.constantFrom(...Object.keys(wrappers));
  const lineEnds = fc.constantFrom("\n", "\r\n", "\r");
  const property = fc.property(fc.array(check), kinds, lineEnds, (checks, file, lineEnd) => {
    const codes = checks.map(({ style, value }) =>
      style === "result" ? `f(${value}) // => ${value}` : `sage: f(${value})\n${value}`,
    );
    const text = codes.map(wrappers[file]).join("\n");
    const found = findChecks(text.replaceAll("\n", lineEnd), file);
    expect(found.map(({ style, expected }) => ({ style, value: expected }))).toEqual(
      checks.map((own) => ({ ...own })),
    );
    for (const { line, source } of found) expect(text.split("\n")[line - 1]).toContain(source);
  });
  fc.assert(property, options);
});

test("mangled text gives checks at lines that exist, and they compile or say why not", () => {
  const pieces =
    "\n|\n|\n| |\t|\u00a0|/**|*/| * |//|// => |/* =>|```|```ts\n|~~~|`|${|{|}|(|)|[|]|'|\"|/|<|>|> |>>> |sage: |....: |... |@example\n|::\n\n  |.. link|- |const a = |f|1|;|.|import |export |#|−|$ ";
  const property = fc.property(
    soup(pieces.split("|")),
    fc.constantFrom("a.ts", "a.jsx", "a.md", "a.rst"),
    (body, file) => {
      const wrapped = {
        "a.ts": `/** @example\n${body}`,
        "a.md": fence(body),
        "a.rst": `::\n\n  sage: ${body}`,
      };
      for (const text of [body, wrapped[file] ?? body]) {
        const { checks } = planBlocks(readDocument(text, file, true).blocks, () => undefined);
        for (const { line } of checks)
          expect(line >= 1 && line <= text.split("\n").length).toBe(true);
      }
    },
  );
  fc.assert(property, { ...options, numRuns: 1500 });
});

test("the lexer finds the block comments that Babel finds", () => {
  const statements = [
    "/* a */",
    "x = '/* b */';",
    "x = `/* ${/* c */ 1} */`;",
    "x = /[/*]/;",
    "x = a / b /* d */ / c;",
    "if (a) /'/.test(b);",
    "x = (a) / 2; // '",
    "x = a++ / 2;",
    "x = { a: 1 }",
    "function f() {}",
    "x = y.return / 2;",
    "x = typeof /`/;",
  ];
  const property = fc.property(soup(statements, "\n"), (text) => {
    const blocks = parseSource(text, "a.ts")?.comments?.filter(
      ({ type }) => type === "CommentBlock",
    );
    const found = findComments(text, "a.ts").filter(({ start }) => text[start + 1] === "*");
    expect(found.map(({ start }) => start)).toEqual(blocks?.map(({ start }) => start));
  });
  fc.assert(property, options);
});

test("the fences of a page are those that Bun's Markdown parser finds", () => {
  const lines = [
    "```ts",
    "````ts",
    "~~~ts",
    "```",
    "````",
    "~~~",
    "code",
    "",
    "> ```ts",
    "> code",
    "> ```",
    "- ```ts",
    "  code",
    "  ```",
    "    ```ts",
    "# Title",
  ];
  const words = (text: string) => text.trim().split(/\s+/);
  const property = fc.property(soup(lines, "\n"), (text) => {
    const theirs = [];
    Bun.markdown.render(text, {
      code: (code, meta) => void (meta?.language === "ts" && theirs.push(words(code))),
    });
    const fences = splitFences(toLines(text), "page").filter(
      (part) => "info" in part && part.info.text === "ts",
    );
    expect(fences.map((part) => words(joinLines(part.lines)))).toEqual(theirs);
  });
  fc.assert(property, options);
});

test("wildcards match as a regular expression does", () => {
  const property = fc.property(soup(["a", "b", "..."]), soup(["a", "b"]), (pattern, text) => {
    const short = pattern.split("...").slice(0, 4).join("...");
    expect(matchWildcards(short, text)).toBe(
      new RegExp(`^${short.replaceAll("...", ".*")}$`).test(text),
    );
  });
  fc.assert(property, options);
});

test("values agree, by value and by printed form, only if they are equal", () => {
  const leaf = fc.constantFrom(0, 1, 12, "1", "a b", "ab", "a, b", '"', "", null, true);
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 2 },
      leaf,
      fc.array(tie("value"), { maxLength: 2 }),
      fc.record({ a: tie("value") }, { noNullPrototype: true }),
    ),
  }));
  const property = fc.property(value, value, (a, b) => {
    expect(compare(a, structuredClone(a))).toEqual([]);
    expect(compare(a, b)?.length === 0).toBe(Bun.deepEquals(a, b, true));
    expect(canonical(JSON.stringify(a)) === canonical(Bun.inspect(b))).toBe(
      Bun.deepEquals(a, b, true),
    );
  });
  fc.assert(property, { ...options, numRuns: 3000 });
});

test.each(["[", "(", "`${", "> ", "- ", " ", "f(); ", "1 // => 1\n", "'", "/"])(
  "a great many of %j end in a result",
  (piece) => {
    const many = piece.repeat(piece.length > 4 ? 1000 : 30_000);
    for (const [text, file] of [
      [fence(`f(${many}) // => ${many}`), "a.md"],
      [comment(`@example\n${many}\nsage: 1`), "a.ts"],
      [many, "a.md"],
    ]) {
      expect(planBlocks(readDocument(text, file).blocks, () => undefined).checks).toBeArray();
    }
  },
);
