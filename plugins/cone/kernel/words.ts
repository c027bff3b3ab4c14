// Integers to and from the kernel's words: see assembly/numbers/integer.ts.
import type { Kernel } from "./kernel.ts";

const WIDE = 1n << 62n;
const LIMB_DIGITS = 8;

/** A wide word is valid until the kernel's scratch stack is rewound. */
export function toWord(kernel: Kernel, value: bigint): bigint {
  if (value < WIDE && value > -WIDE) return value;
  const digits = (value < 0n ? -value : value).toString(16);
  const length = Math.ceil(digits.length / LIMB_DIGITS);
  const magnitude = kernel.exports.blankMagnitude(length);
  const limbs = new Uint32Array(kernel.buffer, (magnitude >>> 0) + 4, length);
  for (let i = 0, end = digits.length; i < length; i++, end -= LIMB_DIGITS) {
    limbs[i] = Number.parseInt(digits.substring(end - LIMB_DIGITS, end), 16);
  }
  return kernel.exports.wideWord(magnitude, value < 0n);
}

/** `memory` is the whole of the kernel's memory. */
export function fromWord(memory: Uint32Array, word: bigint): bigint {
  if (word < WIDE && word > -WIDE) return word;
  const start = Number((word < 0n ? -word : word) - WIDE) / 4;
  let value = 0n;
  for (let i = memory[start]; i > 0; i--) {
    value = (value << 32n) | BigInt(memory[start + i]);
  }
  return word < 0n ? -value : value;
}
