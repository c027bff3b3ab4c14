import { expect, test } from "bun:test";
import { definePlugin, runSage } from "../../core/mod.ts";
import { useFolders } from "./support.ts";

const folder = useFolders();
const PLUGIN = `export default {
  name: "demo",
  config: {
    size: { type: "integer", default: 1, min: 1, env: "DEMO_SIZE" },
    out: { type: "path" },
    tags: { type: "string", multiple: true, default: ["a"], env: "DEMO_TAGS" },
    width: { type: "integer", deprecated: { issue: 12, use: "size" } },
  },
  run: ({ config, print }) => print(JSON.stringify(config)),
};`;

function project(section, files = {}) {
  const config = `export default {\n  plugins: ["./demo.ts"],\n  ${section}\n};`;
  return folder({ "demo.ts": PLUGIN, "sage.config.ts": config, ...files });
}

test("each layer beats the one before, and sage config says which won", async () => {
  const size = async (cwd, env) =>
    JSON.parse((await runSage(["config", "--json"], { cwd, env })).stdout).demo.size;
  expect(await size(project(""))).toEqual({ value: 1, source: "default" });
  expect(await size(project("demo: { size: 2 }"))).toEqual({ value: 2, source: "sage.config.ts" });
  const cwd = project("demo: { size: 2 }", { ".env": "DEMO_SIZE=3" });
  expect(await size(cwd)).toEqual({ value: 3, source: "DEMO_SIZE (.env)" });
  expect(await size(cwd, { DEMO_SIZE: "4" })).toEqual({
    value: 4,
    source: "DEMO_SIZE (environment)",
  });
  expect((await runSage(["config"], { cwd })).stdout).toMatch(
    /^demo\.size +3 +DEMO_SIZE \(\.env\)$/m,
  );
});

test("paths start at the root, and lists replace their default", async () => {
  const root = project('demo: { out: "build", tags: ["b"] }', { "sub/file": "" });
  const config = async (env) =>
    JSON.parse((await runSage(["demo"], { cwd: `${root}/sub`, env })).stdout);
  expect(await config()).toEqual({ size: 1, out: `${root}/build`, tags: ["b"] });
  expect((await config({ DEMO_TAGS: "x, y" })).tags).toEqual(["x", "y"]);
});

test("an object is merged over its default", async () => {
  const db = definePlugin({
    name: "db",
    description: "",
    config: {
      link: {
        type: "object",
        default: { host: "h", tls: { on: true, ciphers: ["a"] } },
        description: "",
      },
    },
    run: ({ config, print }) => print(JSON.stringify(config.link)),
  });
  const { stdout } = await runSage(["db"], {
    config: { plugins: [db], db: { link: { tls: { ciphers: ["b"] } } } },
  });
  expect(JSON.parse(stdout)).toEqual({ host: "h", tls: { on: true, ciphers: ["b"] } });
});

test.each([
  ["demo: {\n sise: 2 }", ':4: unknown config key "demo.sise"\nDid you mean "size"?'],
  ["dmeo: {}", ':3: unknown config key "dmeo"\nDid you mean "demo"?'],
  ['demo: { size: "2" }', ':3: demo.size must be a whole number, not "2"'],
  ["demo: { size: 0 }", ":3: demo.size must be at least 1"],
  ['demo: { tags: "a" }', ":3: demo.tags must be a list"],
  ["demo: 3", ':3: "demo" must be an object'],
  ["demo: { size: }", ":3: Unexpected }"],
  ["demo: missing.key", ":3: missing is not defined"],
  ['warnings: { filters: ["ignor"] }', ':3: the warning filter "ignor"'],
])("%j is an error at its line", async (section, message) => {
  const { status, stderr } = await runSage(["demo"], { cwd: project(section) });
  expect(stderr).toContain(`sage.config.ts${message}`);
  expect(status).toBe(2);
});

test("a bad variable is named", async () => {
  const { stderr } = await runSage(["demo"], { cwd: project(""), env: { DEMO_SIZE: "big" } });
  expect(stderr).toBe('error: DEMO_SIZE (environment) must be a whole number, not "big"\n');
});

test("a deprecated key warns at its line, feeds its successor and obeys filters", async () => {
  const cwd = project('demo: { width: 9 }, warnings: { tracker: "https://bugs.example/" }');
  const { stdout, stderr } = await runSage(["demo"], { cwd });
  expect(JSON.parse(stdout).size).toBe(9);
  expect(stderr).toBe(
    `${cwd}/sage.config.ts:3: DeprecationWarning: The config key demo.width is deprecated. ` +
      "Please use size instead.\nSee https://bugs.example/12 for details.\n",
  );
  expect((await runSage(["demo", "--warnings", "ignore:12"], { cwd })).stderr).toBe("");
});

test("filters of the config, the environment and the flag apply in that order", async () => {
  const cwd = project('demo: { width: 9 }, warnings: { filters: ["error"] }');
  const status = async (argv, env) => (await runSage(argv, { cwd, env })).status;
  expect(await status(["demo"])).toBe(1);
  expect(await status(["demo"], { SAGE_WARNINGS: "ignore:13" })).toBe(1);
  expect(await status(["demo"], { SAGE_WARNINGS: "ignore:12" })).toBe(0);
  expect(await status(["--warnings", "error", "demo"], { SAGE_WARNINGS: "ignore:12" })).toBe(1);
});
