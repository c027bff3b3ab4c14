import { expect, test } from "bun:test";
import * as fs from "node:fs";
import * as fc from "fast-check";
import { walkInOrder } from "../../plugins/spkg/plan/order.ts";
import { hash, tar, useGardens, write } from "./support.ts";

const garden = useGardens();

test("an exact name wins, else a unique prefix", async () => {
  const g = garden().add("pari").add("pari_galdata").add("palp").add("database_sloane");
  expect(await g.plan("pari data pari_ palp-1")).toEqual([
    "pari",
    "database_sloane",
    "pari_galdata",
    "palp",
  ]);
  for (const [typed, message] of [
    ["pa", "palp, pari, pari_galdata"],
    ["prai", 'Did you mean "pari"?'],
    ["../pkgs/pari", "no package"],
    ["palp-2", "the tree has palp-1"],
  ]) {
    expect(await g.spkg(`plan ${typed}`)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(message),
    });
  }
});

test.each([
  ["package-version.txt", "1.p1", "version changed from 1 to 1.p1"],
  ["spkg-install.in", "true", "spkg-install.in changed"],
  ["patches/fix.patch", "", "patches/fix.patch was added"],
  ["dependencies", "other", "its dependency other is new"],
  ["checksums.ini", `tarball=x\nsha256=${hash("")}`, "the archive's checksum changed"],
])("a change to %s rebuilds, and so does its normal dependent", async (file, text, reason) => {
  const g = garden()
    .addNormal("lib", tar([{ path: "a" }]))
    .add("other");
  await g.add("app", { deps: "lib" }).add("user", { deps: "| lib" }).ok("install app user other");
  expect(await g.plan("app user")).toEqual([]);
  g.set("lib", { [file]: text });
  expect(await g.json("plan app user")).toEqual([
    { name: "lib", reason: `${reason}; needed by app` },
    { name: "app", reason: "its dependency lib will be built" },
  ]);
  expect((await g.ok("why app")).stdout).toBe(
    `app will be built: its dependency lib will be built\n  lib: ${reason}\n`,
  );
  expect((await g.ok("why user")).stdout).toMatch(/will not be built: up to date.*\n.*order-only/);
});

test("a dependent stays out of date once its dependency is rebuilt", async () => {
  const g = garden().add("lib").add("app", { deps: "lib" }).add("user", { deps: "| lib" });
  await g.ok("install app user");
  expect((await g.add("lib", { version: "2" }).ok("install lib")).stderr).toMatch(
    /out of date.*: app\n/,
  );
  expect(await g.json("plan")).toEqual([{ name: "app", reason: "its dependency lib changed" }]);
});

test("times, prose, line ends and a forced rebuild change nothing", async () => {
  const g = garden().add("lib", { "spkg-install.in": "true\n" }).add("app", { deps: "lib" });
  await g.ok("install app");
  await g.ok("install lib --force");
  g.set("lib", {
    "SPKG.rst": "new",
    "distros/debian.txt": "x",
    "spkg-install.in": "true\r\n",
    type: "optional",
  });
  expect(await g.plan("app")).toEqual([]);
});

test("files and FORCE are prerequisites too", async () => {
  const g = garden()
    .add("p", { deps: "$(SAGE_SRC)/*.c $(SAGE_ROOT)/made/later" })
    .add("q", { deps: "FORCE" });
  write(g.at("src/a.c"), "1");
  await g.ok("install p q");
  expect(await g.plan("p q")).toEqual(["q"]);
  write(g.at("src/a.c"), "2");
  expect((await g.json("why p")).reason).toBe("$SAGE_ROOT/src/a.c changed");
});

test("every dependency file and macro is read", async () => {
  const g = garden();
  for (const name of "python3 pip wheel gmp xz opt found tester cond late early".split(" "))
    g.add(name);
  const line = `$(MP_LIBRARY) $(BLAS) $(SAGE_LOCAL)/$(SPKG_INST_RELDIR)/xz-$(vers_xz) $(findstring found,$(OPTIONAL_INSTALLED_PACKAGES)) $(SCRIPTS) | $(PYTHON) $(PYTHON_TOOLCHAIN) $(and $(filter-out no,$(SAGE_CHECK_p)), cond) # no\nprose`;
  g.add("p", {
    deps: line,
    dependencies_optional: "opt",
    dependencies_check: "tester",
    dependencies_order_only: "late",
    dependencies_build: "early",
  });
  const always = ["gmp", "xz", "early", "python3", "pip", "wheel", "late", "p"];
  expect(await g.plan("p")).toEqual(always);
  expect(await g.plan("p --system gmp,xz --system python3")).toEqual(
    always.filter((name) => !/gmp|python3/.test(name)),
  );
  const added = async (line) => (await g.plan(line)).filter((name) => !always.includes(name));
  expect(await added("p --check")).toEqual(["cond", "tester"]);
  await g.ok("install opt found");
  expect((await g.json("info p")).dependencies).toEqual(["gmp", "xz", "found", "early", "opt"]);
});

test("an unknown dependency is located, unless the system provides it", async () => {
  const g = garden().add("zlib").add("p", { deps: "zlbi" });
  expect((await g.spkg("plan p")).stderr).toMatch(
    /p\/dependencies:1: .*"zlbi".*\nDid you mean "zlib"/,
  );
  expect(await g.plan("p --system zlbi")).toEqual(["p"]);
});

test("a cycle is printed whole", async () => {
  const g = garden()
    .add("app", { deps: "a" })
    .add("a", { deps: "b" })
    .add("b", { deps: "| c" })
    .add("c", { deps: "a" });
  for (const line of ["plan app", "install app", "makefile", "lint"]) {
    const { status, stdout, stderr } = await g.spkg(line);
    expect(status).not.toBe(0);
    expect((stdout + stderr).match(/cycle.*/g)).toEqual(["cycle: a -> b -> c -> a"]);
  }
});

test("any acyclic graph is walked once, with dependencies first, at any depth", () => {
  const walk = (roots, needs) => {
    const order = [];
    walkInOrder(roots.map(String), function* (name) {
      yield needs(Number(name)).map(String);
      order.push(Number(name));
    });
    return order;
  };
  expect(walk([100_000], (at) => (at > 0 ? [at - 1] : []))).toHaveLength(100_001);
  const property = fc.property(fc.array(fc.array(fc.nat())), (lists) => {
    const needs = (at) => (at === 0 ? [] : lists[at].map((other) => other % at));
    const order = walk([...lists.keys()].reverse(), needs);
    expect(order.toSorted((a, b) => a - b)).toEqual([...lists.keys()]);
    for (const at of order)
      for (const other of needs(at)) expect(order.indexOf(other)).toBeLessThan(order.indexOf(at));
  });
  fc.assert(property, { seed: 21524 });
});

test("list tells packages from other folders, and each source kind", async () => {
  const g = garden().add("s").addNormal("n", tar([])).add("p", { "requirements.txt": "p" });
  g.add("w", { "checksums.ini": "tarball=w.whl" })
    .set("d", { type: "optional" })
    .set("x", { "distros/a.txt": "" });
  fs.symlinkSync("s", g.at("build/pkgs/t"));
  await g.ok("install s");
  const listed = await g.json("list");
  expect(listed[0]).toEqual({
    name: "d",
    version: "none",
    type: "optional",
    source: "none",
    installed: false,
  });
  expect(
    listed.map(({ name, source, installed }) => `${name} ${source} ${installed}`).slice(1),
  ).toEqual(["n normal false", "p pip false", "s script true", "t script false", "w wheel false"]);
  expect((await g.spkg("list --root nowhere")).stderr).toContain("no package tree");
});

test("graph draws order-only edges dashed", async () => {
  const g = garden().add("4ti2", { deps: "gmp | end" }).add("gmp").add("end").add("apart");
  const dot = (await g.ok("graph 4ti2")).stdout;
  expect(dot).toContain('"4ti2" -> "gmp";\n  "4ti2" -> "end" [style=dashed];\n}');
  expect(dot).not.toContain("apart");
  expect((await g.ok("graph 4ti2 --format mermaid")).stdout).toContain(
    'P2["end"]\n  4ti2 --> gmp\n  4ti2 -.-> P2\n',
  );
});

test("lint reports every mistake with its place", async () => {
  const g = garden().add("a", {
    type: "standrad",
    deps: "nobody",
  });
  g.add("b-c", { "checksums.ini": "tarball=a\nsha1=xyz" })
    .add("d", { deps: "$(WHAT)\na", dependancies_check: "" })
    .set("e", { "spkg-install.in": "" });
  const { status, stdout } = await g.spkg("lint");
  const places = stdout.replaceAll(g.at("build/pkgs/"), "").match(/^\S+ \w+/gm);
  expect([status, places]).toEqual([
    1,
    [
      "e: error",
      "a/type:1: error",

      "a/dependencies:1: error",
      "b-c: error",
      "b-c/checksums.ini:2: error",
      "d/dependancies_check: warning",
      "d/dependencies:1: warning",
      "d/dependencies:2: warning",
    ],
  ]);
});

test("new starts packages that lint and install, and never overwrites one", async () => {
  const g = garden();
  write(
    g.at("lib-2.tar"),
    tar([
      { path: "l/configure", mode: 0o755 },
      { path: "l/Makefile", text: "all install:\n" },
    ]),
  );
  await g.ok("new lib --archive lib-2.tar --version 2");
  await g.ok("new app --depends lib");
  expect(await g.json("lint")).toEqual([]);
  await g.ok("install app");
  expect(g.state().stamps).toEqual(["app-0.1", "lib-2"]);
  for (const name of ["app", "Bad-Name", "../up"])
    expect((await g.spkg(`new ${name}`)).status).toBe(2);
});
