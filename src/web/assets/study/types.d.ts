// The shapes that the files in src/web/study send. Boxes are x, y, width and height in millimetres.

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
  /** Other scans of the same sheet that show something else here. */
  versions: { page: string; file: string; number: number; value: string }[];
  /** Other ink at it, and comments on it. */
  remarks: Remark[];
  /** The open rows, this one too, that a line down a column passes. */
  line: { field: string; value: string; revision: string; box: number[] }[];
}

/** Something on one scan that its answers do not account for. */
export interface Remark {
  page: string;
  number: number;
  kind: "ink" | "print" | "comment";
  area: number[];
  text: string;
  /** What its picture spans. */
  picture: number[];
}

interface OnBlank {
  template: string;
  template_page: number;
  size: number[];
}

export interface PageDoubt extends OnBlank {
  kind: "page";
  key: string;
  file: string;
  number: number;
  revision: string;
  /** Stands for the remarks, so that a look settles no others. */
  quote: string;
  remarks: Remark[];
}

export interface SharedDoubt extends OnBlank {
  kind: "ink" | "print";
  id: string;
  template_id: string;
  areas: number[][];
  forms: number;
  fields: string[];
  /** `area` is an index into `areas`. */
  samples: { remark: Remark; area: number; file: string; number: number }[];
}

export interface Page {
  key: string;
  file: string;
  number: number;
  outcome: string;
  reason: string;
  dismissed: boolean;
  is_unread: boolean;
  /** Its printed words differ from its form's. */
  is_held: boolean;
  refused_by: string | null;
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
  scores: (Scored & { label: string })[];
  attention: string[];
  /** For the participant and for the visit. The value is null for somebody who has withdrawn. */
  claims: { source: "path" | "paper" | "checker" | "erased"; value: string | null }[][];
  disputed: boolean[];
  may_be_lost: boolean;
  may_be_confirmed: boolean;
  open_doubts: number;
  pages: (Page & { fields: Field[]; remarks: Remark[] })[];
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
  disputed: number;
  beside: number;
  unmatched: number;
  decisions: number;
  deleted: string[];
  scans: Record<string, number[]>;
}

export interface Scored {
  id: string;
  value: number | null;
  band?: string | null;
  withheld: string | null;
}

export interface FormField {
  id: string;
  kind: string;
  box_mm?: number[];
  options?: { value: string; box_mm: number[] }[];
  date_order?: string;
}

export interface Form {
  name: string;
  /** With a problem, it has nothing but its name. */
  problem?: string;
  layout: { id: string; pages: { size_mm: number[]; fields: FormField[] }[] };
  instrument: { id: string; name: string; is_own: boolean } | null;
  unplaced: string[];
  scores: string[];
  can_bind: boolean;
  is_edited: boolean;
  /** Whether scans were read with an earlier version of it. */
  is_ahead: boolean;
  notes: { warnings: string[]; gaps: number[][][]; is_suggested: boolean };
}

export interface Plan {
  packet: boolean;
  two_sided: boolean;
  form_per_file: boolean;
  id_pattern: string;
  folders: string[];
  watch: boolean;
}

export interface Scans {
  plan: Plan;
  sources: {
    folder: string;
    is_own: boolean;
    files: number;
    problem: string | null;
    /** Null unless they differ from the plan's. */
    own_options: {
      two_sided: boolean;
      form_per_file: boolean;
      packet: string[][] | null;
      id_pattern: string | null;
    } | null;
  }[];
  files: number;
  forms: string[];
  preview: [path: string, ids: (string | null)[]][];
  unmatched: number;
  expected: number;
  first_expected: string[];
}

export interface Job {
  is_running: boolean;
  is_watching: boolean;
  is_stopping: boolean;
  done: number;
  pages: number;
  seconds_left: number | null;
  warnings: string[];
  error: string | null;
}

export interface Progress {
  job: Job;
  /** Records, open doubts, unsettled pages and pages not read yet. */
  study: number[];
  warning: string | null;
}

export interface Question {
  id: string;
  label: string;
  values: string[];
  value_labels: string[];
}

export interface Part {
  label: string;
  items: string[];
  reversed: string[];
  first_point: number | null;
  aggregate: string;
  max_blank: number;
  percent: boolean;
  bands: { from: number; name: string }[];
}

export interface Recipe {
  scores: Part[];
  attention: Record<string, { values: string[]; note: string }>;
}

export interface ScoreRow {
  id: string;
  participant: string | null;
  visit: string | null;
  status: string;
  scores: Scored[];
  attention: string[];
}

export interface ScoreTable {
  name: string;
  title: string;
  scores: [id: string, title: string][];
  rows: ScoreRow[];
}
