import { readSync } from "node:fs";

/** An entry of an archive. */
export interface Member {
  readonly path: string;
  readonly kind: "file" | "folder" | "symlink" | "hardlink" | "special";
  readonly mode: number;
  readonly target: string;
  /** Hands over a file's bytes. */
  copy(write: (bytes: Uint8Array) => void): void;
}

export function cutShort(): Error {
  return new Error("the archive is cut short");
}

export function readExactly(descriptor: number, start: number, length: number): Buffer {
  const bytes = Buffer.allocUnsafe(length);
  if (readSync(descriptor, bytes, 0, length, start) !== length) throw cutShort();
  return bytes;
}

/** Old archives have their names in Latin-1. */
export function decodeName(bytes: Buffer): string {
  const end = bytes.indexOf(0);
  const name = bytes.subarray(0, end < 0 ? bytes.length : end);
  const text = name.toString();
  return text.includes("\ufffd") ? name.toString("latin1") : text;
}
