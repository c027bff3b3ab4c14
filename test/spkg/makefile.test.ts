import { expect, test } from "bun:test";
import { read, shell, useGardens } from "./support.ts";

const garden = useGardens();

function tree() {
  const g = garden(`é it's "$x" #`)
    .add("lib")
    .add("tool")
    .add("gmp")
    .add("extra", { type: "optional" });
  return g.add("app", { deps: "lib $(MP_LIBRARY) | tool" });
}

test.each(["", " --expand"])("GNU make builds from makefile%s", async (form) => {
  const g = tree();
  await g.ok(`makefile -o Makefile --system gmp${form}`);
  expect(read(g.at("Makefile")).includes("define")).toBe(form === "");
  const make = (...goals) => {
    const { status, stderr } = shell(["make", "-f", g.at("Makefile"), ...goals], {
      cwd: "/",
      env: g.env,
    });
    return status === 0 ? g.builds() : stderr;
  };
  expect(make("app-build-deps", "-j2").sort()).toEqual(["lib", "tool"]);
  expect(make()).toEqual(["app"]);
  expect(make("app", "-q")).toEqual([]);
  expect(make("tool-no-deps", "app")).toEqual(["tool"]);
  expect(make("lib-clean")).toEqual([]);
  expect(g.state().stamps).toEqual(["app-1", "tool-1"]);
  expect(make("app")).toEqual(["lib", "app"]);
  expect(await g.plan("app --system gmp")).toEqual([]);
});

test("both forms give make the same rules", async () => {
  const g = tree().add("list", { deps: "FORCE $(INST)/gmp-$(vers_gmp) | app" });
  const rules = async (form) => {
    await g.ok(`makefile -o Makefile --system gmp${form}`);
    const make = (...flags) => shell(["make", ...flags], { cwd: g.root, env: g.env }).stdout;
    const database = make("-rRpq", "FORCE").split("# Files")[1];
    return [database.match(/^[^#\t\n].*:.*/gm).sort(), make("-n", "list", "extra-clean")];
  };
  const [targets, commands] = await rules("");
  expect(commands.match(/(?<=--force )\w+/g)).toEqual([
    "gmp",
    "lib",
    "tool",
    "app",
    "list",
    "extra",
  ]);
  expect(await rules(" --expand")).toEqual([targets, commands]);
});
