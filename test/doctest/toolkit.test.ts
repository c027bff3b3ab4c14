import { expect, test } from "bun:test";
import { join } from "node:path";
import { findExports, registerDoctests } from "../../plugins/doctest/mod.ts";
import { ROOT } from "./support.ts";

registerDoctests(["README.md", "docs", "core", "plugins"], { cwd: ROOT });

test.each(["core", "plugins/cone", "plugins/doctest", "plugins/spkg"])(
  "every value that %s exports has an example",
  async (folder) => {
    const entry = join(ROOT, folder, "mod.ts");
    const symbols = findExports(entry);
    expect(symbols.filter(({ hasExample }) => !hasExample)).toEqual([]);
    expect(symbols).toHaveLength(Object.keys(await import(entry)).length);
  },
  60_000,
);
