/** What a lattice and its dual are called. All are empty for plain Z^n. */
export interface LatticeNames {
  readonly name: string;
  readonly dualName: string;
  readonly latexName: string;
  readonly latexDualName: string;
}

export const PLAIN_NAMES: LatticeNames = {
  name: "",
  dualName: "",
  latexName: "",
  latexDualName: "",
};

/** The dual of N is M, and that of any other L is L*, unless it is given. */
export function completeNames(given: Partial<LatticeNames>): LatticeNames {
  for (const [key, value] of Object.entries(given)) {
    if (value === undefined || (typeof value === "string" && value !== "")) continue;
    throw new TypeError(`the ${key} of a lattice must be text that is not empty`);
  }
  if (given.name === undefined && given.dualName !== undefined) {
    throw new TypeError("a lattice with a dualName needs a name too");
  }
  const { name = "N", latexName = name } = given;
  const partner = name === "N" ? "M" : undefined;
  const { dualName = partner ?? `${name}*` } = given;
  const { latexDualName = given.dualName ?? partner ?? `${latexName}^*` } = given;
  if (name === dualName) throw new RangeError(`a lattice and its dual cannot both be ${name}`);
  return { name, dualName, latexName, latexDualName };
}

export function dualNames(names: LatticeNames): LatticeNames {
  return {
    name: names.dualName,
    dualName: names.name,
    latexName: names.latexDualName,
    latexDualName: names.latexName,
  };
}

export function sumNames(a: LatticeNames, b: LatticeNames): LatticeNames {
  if (!a.name || !b.name) return PLAIN_NAMES;
  return {
    name: `${a.name}+${b.name}`,
    dualName: `${a.dualName}+${b.dualName}`,
    latexName: `${a.latexName} \\oplus ${b.latexName}`,
    latexDualName: `${a.latexDualName} \\oplus ${b.latexDualName}`,
  };
}
