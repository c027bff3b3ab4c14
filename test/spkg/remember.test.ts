import { expect, test } from "bun:test";
import * as fs from "node:fs";
import { read, useGardens, write } from "./support.ts";

const garden = useGardens();

/** Plans until the plan is kept, then marks what was kept, so that a repeat can be told. */
async function remember(g, format = 1) {
  const folder = g.at("cache/spkg/plans");
  fs.rmSync(folder, { recursive: true, force: true });
  while (!fs.existsSync(folder)) await g.plan("app");
  const file = `${folder}/${fs.readdirSync(folder)[0]}`;
  write(file, JSON.stringify({ ...JSON.parse(read(file)), format, steps: [{ name: "kept" }] }));
  return file;
}

test("a large plan is repeated only while all that it rests on is untouched", async () => {
  const many = Array.from({ length: 80 }, (_, index) => `p${index}`);
  const g = garden().add("lib", { "patches/a.patch": "1" }).add("new");
  for (const name of many) g.add(name);
  g.add("app", { deps: `lib | ${many.join(" ")}` });
  const dependencies = g.at("build/pkgs/p0/dependencies");
  const keepingTimes = (text) => {
    const { atime, mtime } = fs.statSync(dependencies);
    fs.writeFileSync(dependencies, text);
    fs.utimesSync(dependencies, atime, mtime);
  };
  for (const change of [
    () => keepingTimes("new"),
    () => keepingTimes("lib"),
    () => g.set("p1", { dependencies_order_only: "new" }),
    () => g.ok("install lib"),
    () => g.ok("install new"),
    () => g.set("lib", { "patches/a.patch": "2" }),
    () => g.set("lib", { "patches/b.patch": "" }),
    () => g.set("lib", { "package-version.txt": "2" }),
  ]) {
    await remember(g);
    expect(await g.plan("app")).toEqual(["kept"]);
    await change();
    expect((await g.plan("app")).at(-1)).toBe("app");
  }
  await remember(g);
  expect(await g.plan("app --no-deps")).toEqual(["app"]);
  const file = await remember(g);
  const sample = JSON.parse(read(`${import.meta.dirname}/fixtures/plan-format-1.json`));
  write(file, JSON.stringify({ ...sample, question: JSON.parse(read(file)).question }));
  expect(await g.ok("plan app")).toMatchObject({
    stdout: "kept  not installed\n",
    stderr: "as before\n",
  });
  await remember(g, 2);
  expect((await g.plan("app")).at(-1)).toBe("app");
});
