#!/usr/bin/env sage
// Adds up the Hilbert basis of a cone: sage hilbert-sum.ts 1,0 1,2
import { vecsum } from "./vecsum.ts";

// `sage` supplies this global. The declaration only gives it a type.
declare const cone: typeof import("sage-toolkit/cone").cone;

const rays = process.argv.slice(2).map((ray) => ray.split(","));
if (rays.length === 0 || !Bun.which("vecsum")) {
  console.error("Run sage -i vecsum once, then give some rays, such as 1,0 1,2");
  process.exit(2);
}
console.log(await vecsum(cone(rays).hilbertBasis()));
