import { afterAll, expect } from "bun:test";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { runSage } from "../../../core/mod.ts";

export const ROOT = join(import.meta.dir, "../../..");

export const example = (name) => join(ROOT, "examples/cones", name);

export const cone = (...words) => runSage(["cone", ...words], { config: { plugins: ["cone"] } });

export async function answer(...words) {
  const { status, stdout, stderr } = await cone(...words, "--json");
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  return JSON.parse(stdout);
}

/** A scratch folder, as a function that gives a path in it and may write the file too. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), "cônes à part "));
  afterAll(() => rmSync(folder, { recursive: true }));
  return (name, content) => {
    const path = join(folder, name);
    if (content !== undefined) writeFileSync(path, content);
    return path;
  };
}
