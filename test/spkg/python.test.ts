import { expect, test } from "bun:test";
import { existsSync, readFileSync } from "node:fs";
import { hash, shell, tar, useGardens, write } from "./support.ts";

const garden = useGardens();

/** A build backend that needs nothing from an index. Run as a script, it makes a wheel. */
const BACKEND = `import sys, zipfile
def build_wheel(folder, config_settings=None, metadata_directory=None, name="built", version="1", needs=""):
    file, info = f"{name}-{version}-py3-none-any.whl", f"{name}-{version}.dist-info"
    with zipfile.ZipFile(f"{folder}/{file}", "w") as out:
        out.writestr(f"{name}.py", f"def main(): print('{name} {version}')")
        out.writestr(f"{info}/METADATA", f"Metadata-Version: 2.1\\nName: {name}\\nVersion: {version}\\n{needs}")
        out.writestr(f"{info}/WHEEL", "Wheel-Version: 1.0\\nRoot-Is-Purelib: true\\nTag: py3-none-any\\n")
        out.writestr(f"{info}/entry_points.txt", f"[console_scripts]\\n{name} = {name}:main\\n")
        out.writestr(f"{info}/RECORD", "")
    return file
if __name__ == "__main__":
    build_wheel(sys.argv[1], name=sys.argv[2], version=sys.argv[3], needs="".join(sys.argv[4:]))
`;

test("pip packages, wheels and source packages go into one venv under the prefix", async () => {
  const g = garden("plain");
  write(g.at("upstream/backend.py"), BACKEND);
  for (const made of [
    ["loose", "1"],
    ["ready", "1"],
    ["leaning", "1", "Requires-Dist: Loose (>=1)\n"],
  ])
    shell(["python3", "backend.py", ".", ...made], { cwd: g.at("upstream") });
  g.env.PIP_FIND_LINKS = g.at("upstream");
  g.set("loose", {
    type: "optional",
    "requirements.txt": Buffer.from("# café\r\nloose==1", "latin1"),
  });
  const sha256 = hash(readFileSync(g.at("upstream/ready-1-py3-none-any.whl")));
  const checksums = `tarball=ready-VERSION-py3-none-any.whl\nsha256=${sha256}`;
  g.set("ready", { type: "optional", "package-version.txt": "1", "checksums.ini": checksums });
  const project =
    '[build-system]\nrequires = []\nbuild-backend = "backend"\nbackend-path = ["."]\n';
  const sources = tar([
    { path: "b/backend.py", text: BACKEND },
    { path: "b/pyproject.toml", text: project },
  ]);
  g.addNormal("built", sources, {
    body: "cd src; sdh_pip_install --no-build-isolation .",
    "spkg-check.in": "python3 -c 'import built'",
  });

  await g.ok("install loose ready built --check -j2");
  const program = (name) => g.live(`var/lib/sage/venv/bin/${name}`);
  for (const name of ["loose", "ready", "built"])
    expect(shell([program(name)]).stdout).toBe(`${name} 1\n`);

  g.set("loose", { "requirements.txt": "loose==2" });
  expect((await g.spkg("install loose")).status).toBe(1);
  expect(shell([program("loose")]).stdout).toBe("loose 1\n");
  await g.ok("verify");

  // pip finds `loose` in place, so only the metadata tells that `leaning` relies on it.
  g.set("leaning", { type: "optional", "requirements.txt": "leaning" });
  await g.ok("install leaning");
  expect((await g.spkg("uninstall loose")).stderr).toContain(
    "needed by installed packages: leaning",
  );
  await g.ok("uninstall loose leaning");
  expect(existsSync(program("loose"))).toBe(false);
  expect(shell([program("python3"), "-c", "import ready, loose"]).stderr).toContain(
    "named 'loose'",
  );
});
