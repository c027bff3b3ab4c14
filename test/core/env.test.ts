import { expect, test } from "bun:test";
import { join } from "node:path";
import { loadProject } from "../../core/mod.ts";
import { BIN, sage, spawn, useFolders } from "./support.ts";

const folder = useFolders();
const variables = async (cwd, env) => JSON.parse((await sage(["env", "--json"], cwd, env)).stdout);

test("the root is the nearest config, else the nearest package", async () => {
  const root = folder({
    "sage.config.ts": "export default { plugins: [] }",
    "a/package.json": "{}",
  });
  expect(await variables(join(root, "a"), { HOME: "/home/me" })).toMatchObject({
    SAGE_ROOT: root,
    SAGE_LOCAL: `${root}/local`,
    SAGE_SHARE: `${root}/local/share`,
    DOT_SAGE: "/home/me/.sage",
    SAGE_NUM_THREADS: String(navigator.hardwareConcurrency),
  });
  const plain = folder({ "a/b": "" });
  expect((await variables(join(plain, "a"))).SAGE_ROOT).toBe(plain);
});

test("the environment beats .env, and what is derived follows both", async () => {
  const dotenv = Buffer.from(
    "\ufeffSAGE_LOCAL=prefix\r\nSAGE_NUM_THREADS=5\r\nDOT_SAGE=~/é",
    "utf16le",
  );
  const root = folder({ ".env": dotenv });
  expect(await variables(root, { SAGE_NUM_THREADS: "7", HOME: "/h" })).toMatchObject({
    SAGE_SHARE: `${root}/prefix/share`,
    SAGE_NUM_THREADS: "7",
    SAGE_CACHE: "/h/é/cache",
  });
});

test(".env can move the root", async () => {
  const root = folder({ ".env": "SAGE_ROOT=inner", "inner/.env": "B=2" });
  expect(await variables(root)).toMatchObject({ SAGE_ROOT: `${root}/inner`, B: "2" });
});

test("a broken environment names the root that was tried", async () => {
  const root = folder();
  const missing = await sage(["env"], root, { SAGE_ROOT: "gone" });
  expect(missing).toMatchObject({ status: 2, stderr: expect.stringContaining(`${root}/gone`) });
  const threads = await sage(["env"], root, { SAGE_NUM_THREADS: "many" });
  expect(threads).toMatchObject({ status: 2, stderr: expect.stringContaining(root) });
});

test("contributions yield to the user, and loading twice changes nothing", async () => {
  const cwd = folder();
  const environment = () => ({ PATH: ["bin"], SAGE_LOCAL: "/opt/x", CC: "gcc" });
  const config = { plugins: [{ name: "tools", environment }] };
  const env = {
    PATH: "/bin",
    CC: "clang",
    SAGE_ROOT: cwd,
    SAGE_LOCAL: undefined,
    SAGE_SHARE: undefined,
  };
  const once = await (await loadProject({ cwd, config, env })).environment();
  expect(once).toMatchObject({ PATH: `${cwd}/bin:/bin`, CC: "clang", SAGE_SHARE: "/opt/x/share" });
  expect(await (await loadProject({ cwd, config, env: once })).environment()).toEqual(once);
});

test("any value survives --shell", async () => {
  const value = 'it\'s "$HOME" `id` \\ ; é\n\n*!';
  const script = 'text=$(bun "$0" env --shell); unset SAGE_X; eval "$text"; printf %s "$SAGE_X"';
  expect((await spawn(["sh", "-c", script, BIN], folder(), { SAGE_X: value })).stdout).toBe(value);
});
