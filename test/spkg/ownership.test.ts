import { describe, expect, test } from "bun:test";
import * as fs from "node:fs";
import { BIN } from "../core/support.ts";
import { read, staging, useGardens, write } from "./support.ts";

const garden = useGardens();

// With a second package in the plan, changes are found by inotify; without, by a full look.
describe.each(["", " later"])("install p%s", (later) => {
  async function beside(body, files = {}) {
    const g = garden().add("owner", { body: staging({ "lib/x.so": "x", "data/sub/y": "y" }) });
    await g.ok("install owner");
    write(g.live("notes"), "mine");
    g.add("p", { body, ...files }).add("later", { deps: "p", body: "true" });
    const before = g.state();
    return { g, before, ...(await g.spkg(`install p${later}`)) };
  }

  test.each([
    ["the same file", staging({ "lib/x.so": "p", fresh: "p" }), "lib/x.so belongs to owner"],
    ["a file for a folder", staging({ data: "p" }), "data/sub/y belongs to owner"],
    ["a folder for a file", staging({ "lib/x.so/z": "p" }), "lib/x.so belongs to owner"],
    ["a folder for the user's file", staging({ "notes/z": "p" }), "notes belongs to no package"],
    ["a write in place", 'echo p >> "$SAGE_LOCAL/lib/x.so"', "lib/x.so belongs to owner"],
    ["a replacement", 'ln -sf p "$SAGE_LOCAL/lib/x.so"', "lib/x.so belongs to owner"],
  ])("%s is a named conflict", async (_, body, message) => {
    const { g, before, status, stderr } = await beside(body);
    expect([status, g.state()]).toEqual([1, before]);
    expect(stderr).toContain(message);
    await g.ok("verify");
  });

  test.each([
    'mv "$SAGE_LOCAL/data" "$SAGE_LOCAL/moved"',
    'cd "$SAGE_LOCAL"; cp -r data copy; rm -r data; ln -s copy data',
    'cd "$SAGE_LOCAL"; echo lost > notes; chmod 0 lib/x.so; mkdir -p a/b; touch a/b/c',
    'rm -r "$SAGE_SPKG_INST"/* "$SAGE_LOCAL"/{lib,data,notes}',
  ])("a failure undoes %s", async (body) => {
    const { g, before, status } = await beside(`${body}; exit 1`);
    expect([status, g.state()]).toEqual([1, before]);
    expect(fs.readdirSync(g.prefix).sort()).toEqual(["data", "lib", "notes", "var"]);
    await g.ok("verify");
  });

  test("files of others that a build or a hook deletes come back", async () => {
    const hook = { "spkg-postinst.in": 'rm -r "$SAGE_LOCAL/data"' };
    const { g, status, stderr } = await beside(
      `rm "$SAGE_LOCAL"/lib/*\n${staging({ "lib/p.so": "p" })}`,
      hook,
    );
    expect([status, g.state()["lib/p.so"]]).toEqual([0, "p"]);
    expect(stderr).toMatch(/put back: lib\/x.so[\s\S]*put back: data\/sub\/y/);
    await g.ok("verify");
  });

  test("what a script writes straight into the prefix is recorded", async () => {
    const body = 'cd "$SAGE_LOCAL"; [ -e bin/p ] || echo "$PKG_VER" > bin/p; ln -s p bin/q';
    const { g, before } = await beside(body);
    expect(g.stamp("p-1").files).toEqual(["bin/p", "bin/q"]);
    await g.add("p", { version: "2", body }).ok(`install p${later}`);
    expect(g.state()).toMatchObject({ "bin/p": "2\n", "bin/q": "-> p" });
    await g.ok("uninstall p later");
    expect(g.state()).toEqual(before);
  });

  test("a file of no package is set aside, not lost", async () => {
    const { g, stderr } = await beside(staging({ notes: "p" }));
    expect(g.state().notes).toBe("p");
    expect(read(`${/moved to (.*)/.exec(stderr)[1]}/notes`)).toBe("mine");
  });
});

test("a link of the prefix is followed inside it, and never out of it", async () => {
  const g = garden().add("doc", {
    body: `${staging({ "share/doc/a": "a" })}ln -s share/doc "$SAGE_DESTDIR_LOCAL/doc"`,
  });
  await g.add("p", { deps: "doc", body: staging({ "doc/p": "p" }) }).ok("install p");
  expect(g.stamp("p-1").files).toEqual(["share/doc/p"]);
  write(g.at("outside/keep"), "keep");
  fs.symlinkSync(g.at("outside"), g.live("out"));
  expect((await g.add("q", { body: staging({ "out/q": "q" }) }).spkg("install q")).status).toBe(1);
  fs.rmSync(g.live("share/doc"), { recursive: true });
  fs.symlinkSync(g.at("outside"), g.live("share/doc"));
  write(g.at("outside/p"), "not the package's");
  await g.ok("uninstall p");
  expect(fs.readdirSync(g.at("outside")).sort()).toEqual(["keep", "p"]);
});

test("a file may move from one package to another", async () => {
  const g = garden().add("a", { body: staging({ a: "1", moving: "a" }) });
  await g.ok("install a");
  g.add("a", { version: "2", body: staging({ a: "2" }) }).add("b", {
    deps: "a",
    body: staging({ moving: "b" }),
  });
  await g.ok("install b");
  expect(g.state()).toEqual({ a: "2", moving: "b", stamps: ["a-2", "b-1"] });
});

test("the prefix may be a link, but its stamps may not lie behind one", async () => {
  const g = garden().add("p");
  fs.mkdirSync(g.at("real"));
  fs.symlinkSync("real", g.prefix);
  await g.ok("install p");
  expect(read(g.at("real/share/p"))).toBe("1");
  fs.renameSync(g.live("var"), g.at("var"));
  fs.symlinkSync(g.at("var"), g.live("var"));
  expect((await g.spkg("uninstall p")).stderr).toContain("could not be rolled back");
});

test("a script that calls sage on its own prefix fails, and does not hang", async () => {
  const g = garden().add("p", { body: '"$BUN" "$BIN" spkg verify' });
  const { stderr } = await g.spkg("install p", { env: { BUN: process.execPath, BIN } });
  expect(stderr).toContain("a package's script cannot run this command");
});

test("uninstall and verify take a class of packages", async () => {
  const g = garden().add("a").add("b", { type: "optional" }).add("c", { type: "optional" });
  await g.ok("install a b");
  expect((await g.ok("verify :optional:")).stderr).toBe("Verified b\n");
  await g.ok("uninstall :optional:");
  expect(g.state().stamps).toEqual(["a-1"]);
});

test("verify does not pass a package whose checksums are gone", async () => {
  const g = garden().add("a");
  await g.ok("install a");
  await Bun.file(g.live("var/lib/sage/manifests/a.json")).delete();
  const { status, stdout } = await g.spkg("verify");
  expect([status, stdout]).toEqual([1, "a  missing  var/lib/sage/manifests/a.json\n"]);
});
