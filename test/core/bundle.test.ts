import { expect, test } from "bun:test";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { bundled, SageError } from "../../core/mod.ts";
import { MOD, useFolders } from "./support.ts";

const folder = useFolders();

test("a bundle is kept until one of its sources changes", async () => {
  const root = folder({
    "entry.ts": 'export { value } from "./inner";',
    "inner.ts": "export const value: number = 1;",
  });
  const entry = join(root, "entry.ts");
  const [first, ...others] = await Promise.all([bundled(entry), bundled(entry), bundled(entry)]);
  expect(first).toEndWith("entry.cjs");
  expect([...others, await bundled(entry)]).toEqual([first, first, first]);
  expect(require(first).value).toBe(1);
  writeFileSync(join(root, "inner.ts"), "export const value: number = 22;");
  expect(require(await bundled(entry)).value).toBe(22);
});

test("the core and shared files exist only once", async () => {
  const root = folder({
    "entry.ts": `export { SageError } from ${MOD}; export { state } from "./state.ts";`,
    "state.ts": "export const state = {};",
  });
  const loaded = require(await bundled(join(root, "entry.ts"), [join(root, "state.ts")]));
  expect(loaded.SageError).toBe(SageError);
  expect(loaded.state).toBe((await import(join(root, "state.ts"))).state);
});

test("what cannot be bundled is loaded from its source", async () => {
  const entry = join(folder({ "entry.ts": "export const = ;" }), "entry.ts");
  expect(await bundled(entry)).toBe(entry);
});
