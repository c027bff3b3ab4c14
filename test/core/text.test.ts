import { expect, test } from "bun:test";
import * as fc from "fast-check";
import { decodeText, encodeText, InputError, nearestName, readText } from "../../core/mod.ts";

const utf16 = (text) => Buffer.from(text, "utf16le");

test.each([
  ["utf-8", false, Buffer.from("é 1\r\n2\r3\n")],
  ["utf-8", true, Buffer.from("\ufeffé 1\r\n2\r3\n")],
  ["utf-16le", true, utf16("\ufeffé 1\r\n2\r3\n")],
  ["utf-16le", false, utf16("é 1\r\n2\r3\n")],
  ["utf-16be", true, utf16("\ufeffé 1\r\n2\r3\n").swap16()],
  ["utf-16be", false, utf16("é 1\r\n2\r3\n").swap16()],
  ["windows-1252", false, Buffer.from("é 1\r\n2\r3\n", "latin1")],
])("decodes %s, BOM %p", (encoding, bom, bytes) => {
  expect(decodeText(bytes)).toEqual({ text: "é 1\n2\n3\n", raw: "é 1\r\n2\r3\n", encoding, bom });
});

test("reads the punctuation of Windows-1252, and will not write what it lacks", () => {
  const decoded = decodeText(Uint8Array.of(0x80, 0x96));
  expect(decoded.text).toBe("€–");
  expect(() => encodeText("λ", decoded)).toThrow('no character "λ"');
});

test("a Latin-1 comment leaves the UTF-8 lines of a file as they are", () => {
  const bytes = Buffer.concat([Buffer.from("# café\r\n", "latin1"), Buffer.from("−1 ü")]);
  expect(decodeText(bytes).text).toBe("# café\n−1 ü");
  expect(decodeText(Buffer.from([...Buffer.from("ü ö "), 0xe9])).text).toBe("ü ö é");
  const line = Buffer.concat([Buffer.from("−1 "), Buffer.from("# cône étroit", "latin1")]);
  expect(decodeText(line).text).toBe("−1 # cône étroit");
  expect(decodeText(encodeText("„groß“", { encoding: "windows-1252" })).text).toBe("„groß“");
});

test("refuses truncated UTF-16 and UTF-32", () => {
  expect(() => decodeText(Uint8Array.of(0xff, 0xfe, 0x61), "a")).toThrow("a: this is not text");
  expect(() => decodeText(Uint8Array.of(0xff, 0xfe, 0, 0, 0x61, 0, 0, 0))).toThrow(InputError);
});

test("any bytes are refused or encode back to themselves", () => {
  const marks = fc.constantFrom([], [0xef, 0xbb, 0xbf], [0xff, 0xfe], [0xfe, 0xff]);
  const property = fc.property(marks, fc.uint8Array(), (mark, body) => {
    const bytes = Uint8Array.from([...mark, ...body]);
    let decoded: ReturnType<typeof decodeText>;
    try {
      decoded = decodeText(bytes);
    } catch (error) {
      return error instanceof InputError;
    }
    return Buffer.from(bytes).equals(encodeText(decoded.raw, decoded));
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

test("a file that cannot be read is bad input", async () => {
  await expect(readText("/no/such")).rejects.toMatchObject({
    exitStatus: 2,
    reason: "no such file",
  });
  await expect(readText(import.meta.dirname)).rejects.toThrow("a folder");
});

test.each([
  ["hilbret", "hilbert"],
  ["HULL", "hull"],
  ["hil", "hilbert"],
  ["--jsno", "--json"],
  ["--x", undefined],
  ["volume", undefined],
])("the nearest name to %s is %p", (typed, nearest) => {
  expect(nearestName(typed, ["hull", "hilbert", "--json"])).toBe(nearest);
});
