// Runs the packed cone library in Chromium: as plain modules and bundled, each with and without
// cross-origin isolation. The browser is $CHROMIUM, or else `chromium` on the PATH.
import { deepStrictEqual } from "node:assert/strict";
import { mkdtempSync, rmSync } from "node:fs";
import { join } from "node:path";
import { Consumer, makeScratch, packTarball, step } from "./consumer.ts";

const CHROMIUM = process.env.CHROMIUM ?? "chromium";
const TIMEOUT_MS = 120_000;
const FLAGS = [
  "--headless",
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
  // Chromium will not start its sandbox as root.
  ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
];
const ISOLATION = {
  "Cross-Origin-Opener-Policy": "same-origin",
  "Cross-Origin-Embedder-Policy": "require-corp",
};
const LIBRARIES = {
  "plain modules": "/node_modules/sage-toolkit/dist/cone.mjs",
  bundled: "/bundle/library.js",
};

function page(library: string): string {
  return `<!doctype html><script type="module">
    let outcome = "computed";
    try {
      (await import("/compute.mjs")).compute(await import("${library}"));
    } catch (error) {
      outcome = error.stack;
    }
    fetch("/", { method: "POST", body: JSON.stringify({ outcome, crossOriginIsolated }) });
  </script>`;
}

/** Serves a project on loopback, and gives what its page reports. */
async function visit(folder: string, library: string, isIsolated: boolean): Promise<unknown> {
  const report = Promise.withResolvers<unknown>();
  const headers = isIsolated ? ISOLATION : {};
  await using server = Bun.serve({
    hostname: "127.0.0.1",
    port: 0,
    async fetch(request): Promise<Response> {
      if (request.method === "POST") report.resolve(await request.json());
      const { pathname } = new URL(request.url);
      const html = new Blob([page(library)], { type: "text/html" });
      const body = pathname === "/" ? html : Bun.file(join(folder, pathname));
      return body.size > 0 ? new Response(body, { headers }) : new Response(null, { status: 404 });
    },
  });
  const profile = `--user-data-dir=${mkdtempSync(join(folder, "profile-"))}`;
  await using browser = Bun.spawn([CHROMIUM, ...FLAGS, profile, server.url.href], {
    stdio: ["ignore", "ignore", "ignore"],
    timeout: TIMEOUT_MS,
  });
  const ended = browser.exited.then((status) => `${CHROMIUM} ended with ${status} and no report`);
  return await Promise.race([report.promise, ended]);
}

const scratch = makeScratch();
try {
  const project = new Consumer(scratch, "browser");
  await project.add(await packTarball(scratch));
  project.write("library.js", 'export * from "sage-toolkit/cone";\n');
  await project.run(
    "bun",
    "build",
    "library.js",
    "--target=browser",
    "--minify",
    "--outdir=bundle",
  );
  for (const [form, library] of Object.entries(LIBRARIES)) {
    for (const crossOriginIsolated of [false, true]) {
      await step(`${form}, ${crossOriginIsolated ? "isolated" : "not isolated"}`, async () => {
        const report = await visit(project.folder, library, crossOriginIsolated);
        deepStrictEqual(report, { outcome: "computed", crossOriginIsolated });
      });
    }
  }
} finally {
  rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
}
