// Compiles the cone kernel. With --check it writes nothing, and fails unless the committed
// kernel.wasm is what the source gives: an install from git runs no build.
// With --names the kernel keeps its function names, for a profile; do not commit that one.
import { existsSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";

interface Compiler {
  main(
    args: string[],
    files: {
      readFile(name: string, base: string): string | null;
      writeFile(name: string, contents: Uint8Array): void;
    },
  ): Promise<{ error: Error | null; stderr: object }>;
}

// The compiler's own typings redeclare globals such as `console`, so tsc must not see this import.
const asc: Compiler = await import(import.meta.resolve("assemblyscript/asc"));

const folder = join(import.meta.dir, "../plugins/cone/kernel");
const target = join(folder, "kernel.wasm");

const FLAGS = [
  "-O3",
  "--noAssert",
  "--enable=simd,threads",
  "--runtime=stub",
  "--importMemory",
  "--sharedMemory",
  "--initialMemory=1",
  "--maximumMemory=65536",
  "--noExportMemory",
];

/** A decorator on a function is not TypeScript, so the source has it in a comment that Biome can read. */
function readSource(name: string, base: string): string | null {
  const path = resolve(base, name);
  return existsSync(path)
    ? readFileSync(path, "utf8").replaceAll("// @inline\n", "@inline\n")
    : null;
}

async function compile(): Promise<Uint8Array> {
  let binary: Uint8Array = new Uint8Array();
  const names = process.argv.includes("--names") ? ["--debug"] : [];
  const { error, stderr } = await asc.main(
    ["assembly/index.ts", "--baseDir", folder, "--outFile", "kernel.wasm", ...FLAGS, ...names],
    {
      readFile: readSource,
      writeFile: (_name, contents) => {
        binary = contents;
      },
    },
  );
  if (error) throw new Error(`the kernel does not compile:\n${stderr}`);
  return binary;
}

const binary = await compile();
if (!process.argv.includes("--check")) {
  await Bun.write(target, binary);
  console.log(`kernel.wasm: ${binary.length} bytes`);
} else if (Buffer.compare(binary, readFileSync(target)) === 0) {
  console.log("kernel.wasm is reproduced by its source");
} else {
  console.error("kernel.wasm differs from its source: run `bun scripts/build-kernel.ts`");
  process.exitCode = 1;
}
