import { InputError, type SourceLocation } from "../../../core/mod.ts";
import type { Package } from "./package.ts";

const DIGITS = { sha256: 64, sha1: 40, md5: 32 } as const;

export type Algorithm = keyof typeof DIGITS;

/** A package's upstream archive. */
export interface Archive {
  readonly file: string;
  readonly url: string | undefined;
  /** Never empty. It holds md5 only where there is nothing better. */
  readonly hashes: Partial<Record<Algorithm, string>>;
}

type Section = Map<string, { value: string; place: SourceLocation }>;

function parseSections(text: string, file: string): Section[] {
  const sections: Section[] = [new Map()];
  for (const [index, raw] of text.split("\n").entries()) {
    const line = raw.trim();
    const place = { file, line: index + 1 };
    const equals = line.indexOf("=");
    if (line === "" || /^[#;]/.test(line)) continue;
    if (line.startsWith("[") && line.endsWith("]")) {
      sections.push(new Map());
    } else if (equals > 0) {
      const written = line
        .slice(equals + 1)
        .split(/\s#/, 1)[0]
        .trim();
      const value = written.replace(/^(["'])(.*)\1$/, "$2");
      const key = line.slice(0, equals).trim().toLowerCase();
      sections[sections.length - 1].set(key, { value, place });
    } else {
      throw new InputError(`expected KEY=VALUE, found "${line.slice(0, 60)}"`, place);
    }
  }
  return sections.filter((section) => section.size > 0);
}

function fillVersion(template: string, version: string, place: SourceLocation): string {
  const pattern = /\$\{VERSION(?:_(MAJOR|MINOR|MICRO))?\}|VERSION(?:_(MAJOR|MINOR|MICRO))?/g;
  return template.replace(pattern, (whole, braced?: string, bare?: string) => {
    const field = braced ?? bare;
    const value = field ? version.split(".")[["MAJOR", "MINOR", "MICRO"].indexOf(field)] : version;
    if (value === undefined) throw new InputError(`the version ${version} has no ${whole}`, place);
    return value;
  });
}

function readHashes(section: Section, file: string): Archive["hashes"] {
  const hashes: Archive["hashes"] = {};
  for (const [algorithm, digits] of Object.entries(DIGITS)) {
    const { value, place } = section.get(algorithm) ?? {};
    if (!value || (algorithm === "md5" && Object.keys(hashes).length > 0)) continue;
    if (value.length !== digits || /[^0-9a-f]/i.test(value)) {
      throw new InputError(`${algorithm} must be ${digits} hexadecimal digits`, place);
    }
    hashes[algorithm as Algorithm] = value.toLowerCase();
  }
  if (Object.keys(hashes).length > 0) return hashes;
  const hint = "Add a line sha256=…, with what sha256sum prints for the archive.";
  throw new InputError("there is no checksum to verify the archive with", { file, hint });
}

/** The archives of a `checksums.ini`: one, or one for each `[section]` of a set of wheels. */
export function parseChecksums(text: string, version: string, file: string): Archive[] {
  const sections = parseSections(text, file);
  if (sections.length === 0) sections.push(new Map());
  return sections.map((section) => {
    const [tarball, url] = ["tarball", "upstream_url"].map((key) => {
      const entry = section.get(key);
      return entry?.value ? fillVersion(entry.value, version, entry.place) : undefined;
    });
    if (!tarball) throw new InputError("there is no line tarball=FILE", { file });
    if (/[/\0]|^\.\.?$/.test(tarball)) {
      const problem = `tarball must be a plain file name, not "${tarball}"`;
      throw new InputError(problem, section.get("tarball")?.place);
    }
    return { file: tarball, url, hashes: readHashes(section, file) };
  });
}

/** Of wheels for several platforms, those that may suit this one. pip makes the last choice. */
function forThisPlatform(archives: Archive[]): Archive[] {
  const system = process.platform === "darwin" ? /macosx/ : /linux/;
  const machine = process.arch === "arm64" ? /aarch64|arm64|universal/ : /x86_64|universal/;
  const suited = archives.filter(
    ({ file }) => file.endsWith("-any.whl") || (system.test(file) && machine.test(file)),
  );
  return suited.length > 0 ? suited : archives;
}

export function archivesOf(pkg: Package): Archive[] {
  if (pkg.source !== "normal" && pkg.source !== "wheel") return [];
  const text = pkg.read("checksums.ini") ?? "";
  return forThisPlatform(parseChecksums(text, pkg.upstreamVersion, pkg.path("checksums.ini")));
}
