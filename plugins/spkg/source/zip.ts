import { fstatSync } from "node:fs";
import { inflateRawSync } from "node:zlib";
import { cutShort, decodeName, type Member, readExactly } from "./member.ts";

// The records of PKWARE's format: each one's signature, fixed length, and the offsets of its
// fields.
const END = { signature: "PK\x05\x06", length: 22, size: 12, start: 16 };
const END_64 = { signature: "PK\x06\x06", size: 40, start: 48 };
const LOCAL = { length: 30, nameLength: 26, extraLength: 28 };
const CENTRAL = {
  signature: "PK\x01\x02",
  length: 46,
  system: 5,
  flags: 8,
  method: 10,
  crc: 16,
  packedSize: 20,
  size: 24,
  nameLength: 28,
  extraLength: 30,
  commentLength: 32,
  mode: 40,
  start: 42,
};
const MAX_TAIL_BYTES = 2 ** 16 + 128;
const NEEDS_64_BITS = 0xffffffff;
const [STORED, DEFLATED, UNIX, ENCRYPTED] = [0, 8, 3, 1];
const [TYPE_BITS, SYMLINK] = [0o170000, 0o120000];

function readDirectory(descriptor: number, length: number): Buffer {
  const tailLength = Math.min(length, MAX_TAIL_BYTES);
  const tail = readExactly(descriptor, length - tailLength, tailLength);
  const end = tail.lastIndexOf(END.signature, tail.length, "latin1");
  if (end < 0 || end + END.length > tail.length) throw cutShort();
  let [start, size] = [END.start, END.size].map((field) => tail.readUInt32LE(end + field));
  if (start === NEEDS_64_BITS || size === NEEDS_64_BITS) {
    const wide = tail.lastIndexOf(END_64.signature, end, "latin1");
    [start, size] = [END_64.start, END_64.size].map((at) =>
      Number(tail.readBigUInt64LE(wide + at)),
    );
  }
  if (start + size > length) throw cutShort();
  return readExactly(descriptor, start, size);
}

/** A member's size, packed size and start. Those that need 64 bits are in the extra field 1. */
function readExtent(record: Buffer, extra: Buffer): number[] {
  let at = 0;
  while (at + 4 <= extra.length && extra.readUInt16LE(at) !== 1)
    at += 4 + extra.readUInt16LE(at + 2);
  let wide = 0;
  return [CENTRAL.size, CENTRAL.packedSize, CENTRAL.start].map((field) => {
    const value = record.readUInt32LE(field);
    return value === NEEDS_64_BITS ? Number(extra.readBigUInt64LE(at + 4 + 8 * wide++)) : value;
  });
}

function readContent(descriptor: number, record: Buffer, extra: Buffer, path: string): Buffer {
  const [size, packedSize, start] = readExtent(record, extra);
  const method = record.readUInt16LE(CENTRAL.method);
  if ((method !== STORED && method !== DEFLATED) || record[CENTRAL.flags] & ENCRYPTED) {
    throw new Error(`${path} is encrypted, or compressed by a method other than deflate`);
  }
  if (start + packedSize > fstatSync(descriptor).size) throw cutShort();
  const local = readExactly(descriptor, start, LOCAL.length);
  const skipped = local.readUInt16LE(LOCAL.nameLength) + local.readUInt16LE(LOCAL.extraLength);
  const packed = readExactly(descriptor, start + LOCAL.length + skipped, packedSize);
  const bytes = method === STORED ? packed : inflateRawSync(packed, { maxOutputLength: size + 1 });
  if (Bun.hash.crc32(bytes) === record.readUInt32LE(CENTRAL.crc)) return bytes;
  throw new Error(`${path} is damaged`);
}

/** The members of a zip file, with their Unix modes where it has them. */
export function* zipMembers(descriptor: number): Generator<Member> {
  let rest = readDirectory(descriptor, fstatSync(descriptor).size);
  while (rest.length > 0) {
    const record = rest;
    if (record.toString("latin1", 0, 4) !== CENTRAL.signature || record.length < CENTRAL.length) {
      throw new Error("the zip directory is damaged");
    }
    const nameEnd = CENTRAL.length + record.readUInt16LE(CENTRAL.nameLength);
    const extraEnd = nameEnd + record.readUInt16LE(CENTRAL.extraLength);
    rest = record.subarray(extraEnd + record.readUInt16LE(CENTRAL.commentLength));
    const path = decodeName(record.subarray(CENTRAL.length, nameEnd)).replaceAll("\\", "/");
    const mode = (record[CENTRAL.system] === UNIX && record.readUInt16LE(CENTRAL.mode)) || 0o644;
    const read = (): Buffer =>
      readContent(descriptor, record, record.subarray(nameEnd, extraEnd), path);
    const isLink = (mode & TYPE_BITS) === SYMLINK;
    const plainKind = path.endsWith("/") ? "folder" : "file";
    yield {
      path,
      kind: isLink ? "symlink" : plainKind,
      mode,
      target: isLink ? decodeName(read()) : "",
      copy: (write) => write(read()),
    };
  }
}
