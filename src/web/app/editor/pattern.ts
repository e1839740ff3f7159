// Turns examples of an answer into a regular expression and back, since users are never shown one.

/** Each kind of character, with the one that stands for it. */
const SAMPLES: Record<string, string> = { "[0-9]": "0", "[A-Z]": "A", "[a-z]": "a" };
const SPECIAL = /[\\^$.*+?()[\]{}|]/g;
/** One step of a pattern that is made here: a run with its lengths, an escaped sign, or any plain character or bar. */
const STEP = /(\[(?:0-9|A-Z|a-z)\])\{(\d{1,3})(?:,(\d{1,3}))?\}|\\([\\^$.*+?()[\]{}|])|[^\\^$.*+?()[\]{}]/gu;

interface Piece {
  /** A kind of character, or fixed text that has been escaped. */
  source: string;
  /** Fixed text has none. */
  length?: number;
}

/** The shortest and the longest answer of one shape. */
export interface Look {
  shortest: string;
  longest: string;
}

/** Letters before the first digit are a fixed prefix. */
function piecesOf(example: string): Piece[] {
  const runs = example.match(/[0-9]+|[A-Z]+|[a-z]+|./gu) ?? [];
  const firstDigits = runs.findIndex((run) => /[0-9]/.test(run));
  return runs.map((run, index) => {
    const kind = Object.keys(SAMPLES).find((source) => new RegExp(source).test(run));
    if (kind && index >= firstDigits) return { source: kind, length: run.length };
    return { source: run.replace(SPECIAL, "\\$&") };
  });
}

function patternOfShape(examples: Piece[][]): string {
  const steps = examples[0].map(({ source, length }, index) => {
    if (length === undefined) return source;
    const lengths = examples.map((pieces) => pieces[index].length ?? length);
    const [least, most] = [Math.min(...lengths), Math.max(...lengths)];
    return least === most ? `${source}{${least}}` : `${source}{${least},${most}}`;
  });
  return steps.join("");
}

/** Of examples with commas between them. Those of one shape give a range of lengths, and others give alternatives. */
export function patternFrom(text: string): string {
  const shapes = new Map<string, Piece[][]>();
  for (const example of text.split(",")) {
    const pieces = piecesOf(example.trim());
    const shape = pieces.map(({ source }) => source).join("");
    if (shape) shapes.set(shape, [...(shapes.get(shape) ?? []), pieces]);
  }
  return [...shapes.values()].map(patternOfShape).join("|");
}

/** One for each alternative. There is none for a pattern that `patternFrom` could not have made. */
export function looksOf(pattern: string): Look[] {
  if (pattern.replace(STEP, "")) return [];
  const looks = [{ shortest: "", longest: "" }];
  for (const [step, kind, least, most = least, escaped] of pattern.matchAll(STEP)) {
    if (step === "|") {
      looks.push({ shortest: "", longest: "" });
      continue;
    }
    const spell = (length: string) => (kind ? SAMPLES[kind].repeat(Number(length)) : (escaped ?? step));
    const look = looks[looks.length - 1];
    look.shortest += spell(least);
    look.longest += spell(most);
  }
  return looks;
}
