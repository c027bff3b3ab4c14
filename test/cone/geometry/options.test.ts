import { expect, test } from "bun:test";
import { cone, fan } from "../../../plugins/cone/mod.ts";

test("a misspelt option is refused, and not taken for its default", () => {
  const wedge = cone([
    [1, 0],
    [1, 2],
  ]);
  expect(() => fan([wedge]).isSmooth({ codmi: 1 })).toThrow('unknown option "codmi"');
  expect(() => wedge.cartesianProduct(wedge, { latice: 1 })).toThrow('unknown option "latice"');
});
