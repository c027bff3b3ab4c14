import { expect, test } from "bun:test";
import * as fc from "fast-check";
import { InputError } from "../../core/mod.ts";
import { parseChecksums } from "../../plugins/spkg/tree/checksums.ts";
import { parseDependencies } from "../../plugins/spkg/tree/dependencies.ts";
import { ENCODINGS, FORMS } from "../file-forms.ts";
import { hash, tar, useGardens } from "./support.ts";

const garden = useGardens();
const settings = { seed: 4587, numRuns: 400 };
const place = { file: "dependencies", line: 1 };

test.each(Object.keys(FORMS))("a package saved with %s installs", async (form) => {
  const archive = tar([{ path: "p/f", text: "old\n" }]);
  const metadata = {
    type: "optional\n",
    "package-version.txt": "1.p2\n",
    dependencies: "a | b # café\n",
    "checksums.ini": `tarball=p-VERSION.tar.gz\n# café\nsha256 = ${hash(archive)}\n`,
    "SPKG.rst": "p: Café au lait\n===\n",
  };
  const code = {
    "spkg-install.in": '# café\ncd src\nsdh_install f "$SAGE_LOCAL"\n',
    "patches/a.patch": "--- a/f\n+++ b/f\n@@ -1 +1 @@\n-old\n+new\n",
  };
  const save = (files, change) =>
    Object.fromEntries(Object.entries(files).map(([name, text]) => [name, change(text)]));
  const g = garden().add("a").add("b").addNormal("p", archive);
  g.set("p", save(metadata, FORMS[form])).set("p", save(code, ENCODINGS[form] ?? String));
  // Below the first line they do not count, which the next test covers.
  if (form === "blank rows") g.set("p", { dependencies: "a | b\n\n \n" });
  const found = await g.json("info p");
  expect(found).toMatchObject({
    type: "optional",
    version: "1.p2",
    dependencies: ["a"],
    orderOnly: ["b"],
  });
  expect(found.summary).toMatch(/^Café +au +lait$/);
  await g.ok("install p --no-deps");
  expect(g.state()).toEqual({ f: "new\n", stamps: ["p-1.p2"] });
});

test.each([
  ["dependencies", "\n \na\n", "only the first line counts, so the names on line 3"],
  [
    "dependencies",
    "# needs\n| a $(PYTHON)\n",
    "only the first line counts, so the names on line 2",
  ],
  ["spkg-install.in", "# −\ntrue \u2212f\n", "line 2 has a Unicode minus"],
  ["spkg-install.in", "true a\u00a0b\n", "line 1 has a non-breaking space"],
])("a %s of %j draws a warning that names the cause", async (file, text, warning) => {
  const g = garden()
    .add("a")
    .add("p", { [file]: text });
  expect((await g.spkg("install p")).stderr).toContain(`p/${file}: ${warning}`);
  expect((await g.spkg("lint p")).stdout).toContain(warning);
});

test("the prose below a list of dependencies draws no warning", async () => {
  const dependencies = "# no dependencies\n\n----------\na is not needed\n";
  const g = garden().add("a").add("p", { dependencies });
  expect((await g.ok("plan p")).stderr).toBe("");
});

test.each(
  [
    ["package-version.txt", "../../x", "without a slash"],
    ["package-version.txt", "1\n2", "one word"],
    ["type", "", "found nothing"],
    ["dependencies", "a | b | c", 'more than one "|"'],
    ["dependencies", "$(shell touch x)", 'function "shell"'],
    ["dependencies", "$(".repeat(500_000), "nest more than 64"],
    ["dependencies", " ".repeat(2 ** 21), "larger than 1 MiB"],
    ["checksums.ini", "tarball=../x\nsha1=0", "plain file name"],
    ["checksums.ini", "tarball=x\ncksum=1", "no checksum"],
  ].map(([file, text, message]) => [file, message, text]),
)("a bad %s is refused: %s", async (file, message, text) => {
  const { status, stderr } = await garden()
    .add("p", { [file]: text })
    .spkg("install p");
  expect(status).toBe(2);
  expect(stderr).toContain(`p/${file}`);
  expect(stderr).toContain(message);
});

test("both generations of checksums.ini fill in the version", () => {
  const sha1 = hash("", "sha1");
  const text = `[a]\ntarball=x-VERSION-is-\${VERSION}.tgz\nsha1=${sha1}\nupstream_url=file:/\${VERSION_MAJOR}_VERSION_MICRO?a=b\n[b]\ntarball="y"\nsha1=${sha1}`;
  expect(parseChecksums(text, "1.2.3", "c")).toEqual([
    { file: "x-1.2.3-is-1.2.3.tgz", url: "file:/1_3?a=b", hashes: { sha1 } },
    { file: "y", url: undefined, hashes: { sha1 } },
  ]);
  expect(() => parseChecksums(text, "1.2", "c")).toThrow(
    "c:4: the version 1.2 has no VERSION_MICRO",
  );
});

const word = fc.stringMatching(/^[a-z0-9_]{1,8}$/);
const gap = fc.constantFrom(" ", "  ", " $(EMPTY) ", " $(filter-out %,a b) ");

test("dependencies survive a round trip", () => {
  const property = fc.property(
    fc.array(word),
    fc.array(word),
    gap,
    fc.string(),
    (before, after, space, prose) => {
      const text = `${[...before, "|", ...after].join(space)}\n${prose}`;
      expect(parseDependencies(text, () => "", place)).toEqual({ before, after });
    },
  );
  fc.assert(property, settings);
});

test("checksums survive a round trip", () => {
  const property = fc.property(word, word, fc.constantFrom("=", " = "), (name, version, equals) => {
    const text = `tarball${equals}${name}-VERSION\n\nsha256${equals}${hash(name).toUpperCase()}`;
    expect(parseChecksums(text, version, "c")).toEqual([
      { file: `${name}-${version}`, url: undefined, hashes: { sha256: hash(name) } },
    ]);
  });
  fc.assert(property, settings);
});

test("mangled text gives a result or a located error", () => {
  const pieces = [
    "$(",
    "${",
    ")",
    "}",
    "$",
    ",",
    "|",
    "#",
    " ",
    "\n",
    "if ",
    "filter ",
    "%",
    "a",
    "constructor",
    "[",
    "]",
    "=",
    "tarball=",
    "sha1=",
    "VERSION_MINOR",
    "\0",
  ];
  const property = fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 20 }), (parts) => {
    const text = parts.join("");
    for (const parse of [
      () => parseDependencies(text, String, place),
      () => parseChecksums(text, "1", place.file),
    ]) {
      try {
        expect(parse()).toBeObject();
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
        expect(error.file).toBe(place.file);
      }
    }
  });
  fc.assert(property, settings);
});
