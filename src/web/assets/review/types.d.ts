// The shapes that src/web/review/views.rs sends. Boxes are x, y, width and height in millimetres.

export interface Field {
  page: string;
  field: string;
  label: string;
  kind: string;
  record: string;
  file: string;
  number: number;
  revision: string;
  value: string;
  status: "sure" | "review" | "checked";
  decision: string | null;
  reason: string | null;
  words: string;
  options: { value: string; label: string | null; box: number[] }[];
  box: number[];
  size: number[];
  /** Null for a page that is keyed by hand without being placed. */
  crop: number[] | null;
  hint: string;
  two_marks: "lowest" | "highest" | null;
  candidates: string[];
  /** The two values, if a blind sample and the machine differ. */
  between: string[] | null;
  /** The open rows, this one too, that a line down a column passes. */
  line: { field: string; value: string; revision: string; box: number[] }[];
}

export interface Page {
  key: string;
  file: string;
  number: number;
  outcome: string;
  reason: string;
  dismissed: boolean;
  template_page: number | null;
  revision: string;
  undo: string | null;
  placed: boolean;
}

export interface StudyRecord {
  id: string;
  status: string;
  problem: string | null;
  participant: string | null;
  visit: string | null;
  template: string;
  scores: { id: string; label: string; value: number | null; withheld: string | null }[];
  pages: (Page & { fields: Field[] })[];
  neighbours: (string | null)[];
}

export interface RecordRow {
  id: string;
  participant: string | null;
  status: string;
  file: string;
  problem: string | null;
  open_doubts: number;
}

export interface Template {
  digest: string;
  id: string;
  pages: { size: number[]; boxes: number[][] }[];
  fields: { id: string; label: string; values: string[] }[];
}

export interface Rate {
  errors: number;
  fields: number;
  per_10000: number;
  low: number;
  high: number;
}

export interface Score {
  label: string;
  count: number;
  withheld: number;
  mean: number;
  sd: number;
  span: number[];
  bins: number[];
}

export interface Tally {
  summary: Record<string, number> & { participants: number[] };
  sure: number;
  checked: number;
  doubts: Record<string, number[]>;
  forms: Record<
    string,
    { records: number; fields: { id: string; label: string; missing: number[] }[]; scores: Score[] }
  >;
  unclaimed: {
    template_id: string;
    template: string;
    page: number;
    size: number[];
    forms: number;
    marks: number[][];
  }[];
  spot_check: Rate | null;
  handwriting_check: Rate | null;
}

/** What a view puts on the screen, and what it does with keys. */
export interface Screen {
  element: HTMLElement;
  onKey?: (event: KeyboardEvent) => unknown;
  onShown?: () => void;
}

export interface GridCell {
  state: "complete" | "in doubt" | "missing" | "repeated";
  records: string[];
  counts: string | null;
}

export interface Grid {
  visits: string[];
  unordered: boolean;
  columns: [visit: string, form: string][];
  rows: { participant: string; unknown: boolean; cells: GridCell[] }[];
  nameless: string[];
}

export interface Erasure {
  records: number;
  guessed: number;
  unsettled: number;
  decisions: number;
  scans: Record<string, number[]>;
}
