import { expect, setDefaultTimeout, test } from "bun:test";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { REPOSITORY } from "../core/support.ts";
import { run, sage, TIMEOUT, useProjects } from "./support.ts";

setDefaultTimeout(TIMEOUT);
const project = useProjects();

test("the optional doctest of the example runs only while its tool is installed", async () => {
  const root = project();
  const filter = (path) => !/composed\/(local|logs)$/.test(path);
  cpSync(join(REPOSITORY, "examples/composed"), root, { recursive: true, filter });
  const doctests = async () => JSON.parse((await sage(["-t", "--reporter=json"], root)).stdout);

  expect(await doctests()).toMatchObject({ passed: 1, failed: 0, skipped: 1 });
  expect((await sage(["hilbert-sum.ts", "1,0"], root)).stderr).toContain("sage -i vecsum");
  expect(await sage(["-i", "vecsum"], root)).toMatchObject({ status: 0 });
  // The basis is (1, 0), (1, 1), … (1, 4).
  expect((await run(["./hilbert-sum.ts", "1,0", "1,4"], root)).stdout).toBe("5 10\n");
  expect(await doctests()).toMatchObject({ passed: 2, failed: 0, skipped: 0 });
  await sage(["spkg", "uninstall", "vecsum"], root);
  expect(await doctests()).toMatchObject({ passed: 1, failed: 0, skipped: 1 });
});
