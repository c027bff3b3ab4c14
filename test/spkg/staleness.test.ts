import { expect, test } from "bun:test";
import { chmodSync, symlinkSync } from "node:fs";
import { read, useGardens, write } from "./support.ts";

const garden = useGardens();

test("a folder among the dependencies stands for the files in it", async () => {
  const g = garden().add("tool", { deps: "$(SAGE_SRC)/tool" });
  write(g.at("src/tool/deep/main.c"), "1");
  await g.ok("install tool");
  write(g.at("src/tool/deep/main.c~"), "litter");
  expect(await g.plan("tool")).toEqual([]);
  write(g.at("src/tool/deep/main.c"), "2");
  const reason = "$SAGE_ROOT/src/tool/deep/main.c changed";
  expect(await g.json("plan tool")).toEqual([{ name: "tool", reason }]);
});

test("a file that becomes executable rebuilds, and so does a README that is installed", async () => {
  const body = 'sdh_install run README.md "$SAGE_LOCAL/bin"';
  const g = garden().add("p", { body, run: "true", "README.md": "1" });
  await g.ok("install p");
  chmodSync(g.at("build/pkgs/p/run"), 0o755);
  g.set("p", { "README.md": "2", "SPKG.rst": "p: for people" });
  expect(await g.json("plan p")).toEqual([{ name: "p", reason: "README.md changed; run changed" }]);
});

test("the cache tells builds apart by a variable that a helper script reads", async () => {
  const helper = 'printf %s "$FLAVOUR" > "$SAGE_DESTDIR_LOCAL/flavour"';
  const g = garden().add("p", { body: "sh helper.sh", "helper.sh": helper });
  for (const FLAVOUR of ["sweet", "sour", "sweet"]) {
    await g.ok("install p", { env: { FLAVOUR } });
    expect(read(g.live("flavour"))).toBe(FLAVOUR);
    await g.ok("uninstall p");
  }
  expect(g.builds()).toEqual(["p", "p"]);
});

test("a build from sources of the repository that it does not declare is never copied", async () => {
  const g = garden().add("p", { body: 'sdh_install "$SAGE_SRC/data" "$SAGE_LOCAL"' });
  for (const text of ["1", "2"]) {
    write(g.at("src/data"), text);
    await g.ok("install p");
    expect(read(g.live("data"))).toBe(text);
    await g.ok("uninstall p");
  }
});

test("an optional dependency that another package pulls in is built first", async () => {
  const g = garden().add("extra").add("other", { deps: "extra" });
  g.add("app", { dependencies_optional: "extra" });
  expect(await g.plan("app")).toEqual(["app"]);
  await g.ok("install app other");
  expect(g.builds()).toEqual(["extra", "app", "other"]);
  expect(await g.plan("app other")).toEqual([]);
});

test("pyproject.toml.m4 adds what a distribution needs to build and to run", async () => {
  const g = garden().add("app");
  const needed = ["cython", "sagemath_core", "two_words", "glpk"];
  for (const name of [...needed, "commented", "windows", "pytest"]) g.add(name);
  const project = `[build-system]
requires = [
    SPKG_INSTALL_REQUIRES_cython
    # SPKG_INSTALL_REQUIRES_commented ]
]
[project]
dependencies = ["passagemath-core[all] >=1", "Two-Words", "windows; os_name == 'nt'", "unknown"]
[project.optional-dependencies]
test = ["pytest"]
[external]
host-requires = [
  "virtual:compiler/c",
  "pkg:generic/glpk",
]
`;
  write(g.at("pkgs/app/pyproject.toml.m4"), project);
  symlinkSync("../../../pkgs/app", g.at("build/pkgs/app/src"));
  expect(await g.plan("app")).toEqual([...needed, "app"]);
});

test("list names an installed version that is not the tree's", async () => {
  const g = garden().add("p");
  await g.ok("install p");
  expect((await g.ok("list")).stdout).toBe("p  1  standard  script  installed\n");
  g.add("p", { version: "2" });
  expect((await g.ok("list")).stdout).toBe("p  2  standard  script  1 is installed\n");
});
