/** A word, a literal, a piece of a template, a comment or a punctuation mark. */
export interface Token {
  readonly kind: "word" | "literal" | "template" | "comment" | "mark";
  readonly text: string;
  readonly start: number;
  readonly end: number;
  /** How many brackets are open around it. A bracket does not count itself. */
  readonly depth: number;
}

/** The tokens of some code. */
export interface Lexed {
  readonly tokens: Token[];
  /** Set where only a parser can tell what was met: JSX, or a slash after a brace. */
  readonly doubtful: boolean;
}

/** The start of a result comment. */
export const ARROW = /^(?:\/\/|\/\*)\s*(?:=>|⇒)/;

const SPACE = /\s*/y;
const COMMENT = /\/\/.*|\/\*[\s\S]*?(?:\*\/|$)/y;
const HASH_COMMENT = /#(?:[ \t\u00a0!].*|$)/my;
const WORD = /#?[\w$\u00aa-\u1fff\u2100-\u214f\u3040-\ufdff]+/y;
const STRING = /"[^"\\\n]*(?:\\[\s\S][^"\\\n]*)*"|'[^'\\\n]*(?:\\[\s\S][^'\\\n]*)*'/y;
const TEMPLATE = /[`}][^`\\$]*(?:(?:\\[\s\S]|\$(?!\{))[^`\\$]*)*(?:`|\$\{)/y;
const REGEXP = /\/(?:[^/\\[\n]|\\.|\[(?:[^\]\\\n]|\\.)*\])+\/[a-z]*/y;
const MARK = /\.\.\.|\?\.(?!\d)|=>|[=!]==?|[<>]=|<<|\+\+|--|[\s\S]/y;

const BEFORE_OPERAND = new Set(
  "await case default delete do else in instanceof new of return throw typeof void yield".split(
    " ",
  ),
);
const BEFORE_CONDITION = new Set(["if", "for", "while", "with"]);

/**
 * Splits JavaScript or TypeScript into tokens. It never fails: a quote that opens nothing is a
 * mark. `#` and a space start a comment too, as they do after a prompt of Sage's.
 */
export function tokenize(code: string): Lexed {
  const tokens: Token[] = [];
  /** `${`, a bracket, or `if` for the parenthesis that a statement follows. */
  const open: string[] = [];
  let previous = "";
  let afterOperand = false;
  let doubtful = false;
  let start = 0;

  const match = (pattern: RegExp): string | undefined => {
    pattern.lastIndex = start;
    return pattern.exec(code)?.[0];
  };

  function scan(): [Token["kind"], string] {
    const first = code[start];
    const comment = first === "#" ? match(HASH_COMMENT) : first === "/" && match(COMMENT);
    if (comment) return ["comment", comment];
    const word = match(WORD);
    if (word) return ["word", word];
    const resumes = first === "}" && open.at(-1) === "${";
    const template = (first === "`" || resumes) && match(TEMPLATE);
    if (template) return ["template", template];
    const startsRegExp = first === "/" && !afterOperand && code[start - 1] !== "<";
    // Within a word, as in the text of JSX, a quote is an apostrophe.
    const inWord =
      afterOperand && /\w/.test(code[start - 1]) && !/^(?:from|import|as)$/.test(previous);
    const literal = !inWord && match(startsRegExp ? REGEXP : STRING);
    return literal ? ["literal", literal] : ["mark", match(MARK) as string];
  }

  function endsOperand(kind: Token["kind"], text: string, closed: string | undefined): boolean {
    if (kind === "word") return previous === "." || !BEFORE_OPERAND.has(text);
    if (kind !== "mark") return !text.endsWith("${");
    if (closed) return closed !== "if";
    return afterOperand && ["!", "++", "--"].includes(text) && code[start - 1] !== " ";
  }

  for (
    start += match(SPACE)?.length ?? 0;
    start < code.length;
    start += match(SPACE)?.length ?? 0
  ) {
    const [kind, text] = scan();
    const brackets = kind === "mark" || kind === "template";
    const closed = brackets && ")]}".includes(text[0]) ? open.pop() : undefined;
    tokens.push({ kind, text, start, end: start + text.length, depth: open.length });
    if (kind === "mark") {
      doubtful ||= "'\"`".includes(text) || (text === "<" && !afterOperand);
      doubtful ||= text === "/" && (previous === "}" || previous === "<");
      if ("([{".includes(text))
        open.push(text === "(" && BEFORE_CONDITION.has(previous) ? "if" : text);
    } else if (kind === "template" && text.endsWith("${")) {
      open.push("${");
    }
    if (kind !== "comment") {
      afterOperand = endsOperand(kind, text, closed);
      // A member named like a keyword is none.
      previous = kind === "word" && previous === "." ? "member" : text;
    } else if (ARROW.test(text)) {
      // A result comment ends its statement, so a slash after it starts a regular expression.
      afterOperand = false;
    }
    start += text.length;
  }
  return { tokens, doubtful: doubtful || open.length > 0 };
}

/** The tokens that are not comments. */
export function codeTokens(code: string): Token[] {
  return tokenize(code).tokens.filter(({ kind }) => kind !== "comment");
}

/** A replacement for a range of a text. */
export type Edit = readonly [start: number, end: number, replacement: string];

/** Applies edits whose ranges do not overlap. Those at one place keep their order. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  let result = "";
  let done = 0;
  for (const [start, end, replacement] of edits.toSorted((a, b) => a[0] - b[0])) {
    result += text.slice(done, start) + replacement;
    done = end;
  }
  return result + text.slice(done);
}
