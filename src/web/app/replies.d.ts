// Made from the Rust structs by scripts/regenerate.

export type About = { name: string | null, confirm_handwriting: boolean, two_checkers: boolean, templates: Array<TemplateView>, };

/**
 * The names are stored in studies, so none may change.
 */
export type Action = "value" | "both" | "unreadable" | "flag" | "spot" | "dismiss" | "move" | "place" | "distinct" | "confirm" | "participant" | "visit" | "choose" | "lost" | "dispute" | "contest" | "look" | "ignore" | "same_form" | "other_form" | "rename_visit" | "erase" | "undo";

/**
 * A sum fills blanks with the mean of the answered items.
 */
export type Aggregate = "sum" | "mean";

/**
 * Who stands behind an answer.
 */
export type AnswerStatus = "sure" | "review" | "checked";

export type Argument = number | string | Array<Argument> | Message | { decimal: string, } | { day: string, };

/**
 * How one of several decisions went.
 */
export type Attempt = { Ok: string, } | { Err: string, message: Message, };

export type Attention = { values: Array<string>,
/**
 * What such an answer means, in a few words.
 */
note: string, };

/**
 * Runs up to where the next begins.
 */
export type Band = { from: number, name: string, };

export type BlankView = { size: [number, number], boxes: Array<BoxMm>, };

/**
 * x, y, width and height in millimetres from the top left of the blank.
 */
export type BoxMm = [number, number, number, number];

export type CellState = "complete" | "in doubt" | "missing" | "repeated";

export type Changed<T> = {
/**
 * The decision's id, or whatever else the route gives.
 */
id: T, warning: string | null, };

export type CheckDigit = "luhn" | "mod11" | "bsn";

export type Choice = { value: string, box_mm: BoxMm, label?: string, };

export type ClaimView = { source: Source,
/**
 * None for somebody who has withdrawn.
 */
value: string | null, };

export type ConditionalPoints = {
/**
 * The recoding that this replaces.
 */
set: string, item: string,
/**
 * The other item's value; empty for a blank.
 */
is: string, points: Array<number | null>, };

export type Confirmed = { revision: string, layout: Layout, };

export type DateOrder = "dmy" | "mdy" | "ymd";

export type Decision = { of: RecordName | null, id: string,
/**
 * In UTC, as RFC 3339.
 */
when: string, who: string, record: string, file: string, page: number, scan: ScanName, field: string,
/**
 * `opinion` stands for one that is pending.
 */
action: Action, old: string, new: string, undoes: string, undone: boolean,
/**
 * The last decision on the same field or page, which an undo must quote.
 */
revision: string,
/**
 * Whether it is a first or second opinion that other checkers must not see yet.
 */
pending: boolean, };

export type Downloaded = { extension: string, records: number,
/**
 * Provisional and incomplete records.
 */
unfinished: [number, number], warnings: Array<string>, notices: Array<Message>, };

export type Elsewhere = { page: string, field: string, template_page: number, value: string, status: AnswerStatus, };

/**
 * What would be erased.
 */
export type Erasure = { records: number,
/**
 * Of those, how many have the id only as the machine's best guess.
 */
guessed: number,
/**
 * Other records whose id is still in doubt, and which could be theirs too.
 */
unsettled: number,
/**
 * Other records that have this id beside another, or as an unclear reading. They stay, without it.
 */
disputed: number,
/**
 * Pages that lie in the same records or packets, and may be somebody else's. They stay.
 */
beside: number,
/**
 * Pages in the same files that are not matched to a form, and so are nobody's yet. They stay.
 */
unmatched: number, decisions: number,
/**
 * The scans, with the numbers of these pages in them.
 */
scans: { [key in string]: Array<number> },
/**
 * Those of the scans that are the study's own copies and hold nothing else. They are deleted, and the others stay.
 */
deleted: Array<string>, is_listed: boolean, };

/**
 * Errors per 10,000, with Wilson's 95% interval.
 */
export type ErrorRate = { errors: number, fields: number, per_10000: number, low: number, high: number, };

export type Example = { scores: Array<ScoreView>, instrument: { items: Item[], scores: { range: [number, number] }[] }, };

export type Field = {
/**
 * Unique on its page. A field whose id is an item's id stands for that item.
 */
id: string, kind: Kind, label?: string,
/**
 * What is marked in a choice or multi field. A box if left out.
 */
target?: Target, options?: Array<Choice>,
/**
 * Where a field without options lies. For a line, from one end to the other.
 */
box_mm?: BoxMm,
/**
 * What a line's left or lower end counts as, and its other end. Without it, the value is in millimetres.
 */
ends?: [number, number],
/**
 * A regular expression that the whole value must match.
 */
pattern?: string, format?: TextFormat, min?: number, max?: number,
/**
 * Without it, a date that could be read both ways goes to a person.
 */
date_order?: DateOrder,
/**
 * The first and last possible date, as YYYY-MM-DD. Together they can settle a two-digit year.
 */
earliest?: string, latest?: string,
/**
 * How the last digit follows from the others.
 */
check_digit?: CheckDigit,
/**
 * The number of boxes in a comb field.
 */
cells?: number,
/**
 * Fields with the id "participant" or "visit" have that role without saying so.
 */
role?: Role,
/**
 * Left out of de-identified exports. A CPR number always is.
 */
identifying?: boolean, };

export type FieldTally = { id: string, label: string,
/**
 * Unanswered, not applicable, unreadable and page missing.
 */
missing: [number, number, number, number], };

export type FieldView = { page: string, field: string, label: string, kind: Kind, record: string | null,
/**
 * Whose it is. A blind sample does not say.
 */
of: RecordName | null, file: string, number: number, scan: ScanName, revision: string, value: string, status: AnswerStatus, decision: string | null,
/**
 * Why it is open, and what more there is to say of that.
 */
doubt: Reason | null, detail: Message | null,
/**
 * The same in English: a title and a sentence.
 */
reason: string | null, words: string, options: Array<OptionView>, box: BoxMm, template: string, template_page: number, size: [number, number],
/**
 * What its picture spans. None for a page that is keyed by hand without being placed.
 */
crop: BoxMm | null,
/**
 * The whole question on the blank.
 */
question: BoxMm,
/**
 * What a typed value must look like.
 */
rules: Array<Message>, hint: string, two_marks: Take | null,
/**
 * Expected ids that it could be.
 */
candidates: Array<string>,
/**
 * For an id or a visit: what the record's other pages say, and its file's name.
 */
elsewhere: Array<Elsewhere>, in_file_name: Array<string>,
/**
 * The two values, if a blind sample and the machine differ. Their order does not show which is whose.
 */
between: Array<string> | null,
/**
 * Other scans of the same sheet that show something else here.
 */
versions: Array<VersionView>,
/**
 * Other ink at it, and comments on it.
 */
remarks: Array<PageRemark>,
/**
 * The open rows, this one too, that a line down a column passes.
 */
line: Array<LineRow>, };

export type Fields = { total: number, items: Array<FieldView>, };

export type Folder = { path: string, name: string, };

export type FormDoubt = { field: string | null,
/**
 * Counted from 0.
 */
page: number | null, box: BoxMm | null, message: Message,
/**
 * Whether it only asks if the instrument was recognised rightly.
 */
is_suggestion: boolean, };

export type FormEntry = FormView | { name: string, problem: string, trouble: Message, };

export type FormResults = { name: string, title: string, records: number, not_final: number, scores: Array<ScoreTally>, };

export type FormTally = {
/**
 * What the user calls the form.
 */
title: string, records: number, fields: Array<FieldTally>, scores: Array<ScoreTally>, };

export type FormView = { name: string, version: string, layout: Layout, instrument: InstrumentView | null, unplaced: Array<string>, scores: Array<string>, can_bind: boolean, is_edited: boolean,
/**
 * Whether scans were read with an earlier version of it.
 */
is_ahead: boolean, is_in_use: boolean, notes: NotesView, sections: Array<Section>, doubts: Array<FormDoubt>,
/**
 * The same, one for each thing that is wrong.
 */
to_confirm: Array<Message>,
/**
 * Whether it has questions that belong to no published instrument.
 */
has_own_questions: boolean, };

export type Forms = { forms: Array<FormEntry>,
/**
 * The id and the name of each bundled one.
 */
instruments: Array<[string, string]>, };

export type Grid = { visits: Array<string>, unordered: boolean,
/**
 * Each is a visit and a form.
 */
columns: Array<[string, string]>,
/**
 * What the user calls each form.
 */
titles: { [key in string]: string }, rows: Array<GridRow>, nameless: Array<string>, };

export type GridCell = { state: CellState, records: Array<string>, counts: string | null, };

export type GridRow = { participant: string,
/**
 * Whether there is a list, and they are not on it.
 */
unknown: boolean, cells: Array<GridCell>, };

export type Heaps = {
/**
 * Of the pages that wait for a person, the largest first. None until all have been looked at.
 */
heaps: Array<Array<PageView>> | null,
/**
 * How many more wait beyond these.
 */
more: number, };

export type InstrumentView = { id: string, name: string, is_own: boolean, };

export type Intensity = "least" | "most";

export type Item = { id: string, label: string,
/**
 * The numbering printed before the question, such as "7" or "SP3". It helps `template learn`.
 */
number: string | null,
/**
 * Words by which `template learn` knows the question. Each entry's terms must all be printed, and a term
 * is the beginnings of words with `|` between them: "rise|rising bed". Up to three letters must be a whole word.
 */
keywords?: Array<string>,
/**
 * What the first option says, by which `template learn` knows a scale that is printed in reverse.
 */
starts_with?: Intensity | null,
/**
 * The options' values from the left or the top.
 */
values: Array<string>,
/**
 * One for each value.
 */
value_labels: Array<string>,
/**
 * Values that are left out of scores without counting as blank.
 */
not_applicable: Array<string>,
/**
 * Named recodings, with one number for each value (null where not applicable).
 */
points: { [key in string]: Array<number | null> },
/**
 * Recodings that depend on another item's answer. The first that applies is used.
 */
points_if: Array<ConditionalPoints>,
/**
 * Answers that somebody should look at, whatever the score.
 */
attention?: Attention | null, };

export type JobView = { is_running: boolean, is_reading: boolean, done: number, pages: number, seconds_left: number | null, troubles: Array<Message>, };

export type Kind = "choice" | "multi" | "text" | "number" | "date" | "comb" | "barcode" | "line";

export type KnownForm = { source: string, name: string,
/**
 * None for a specimen.
 */
study: string | null, };

/**
 * A ticksheet template: where the fields lie on one printing of a form.
 */
export type Layout = {
/**
 * The version of this file format: 1.
 */
format: number, id: string,
/**
 * A bundled instrument's id, or the path of an instrument file from this folder.
 */
instrument?: string,
/**
 * A booklet's instruments. The field `NAME_ITEM` stands for an item of the part with that name.
 */
parts?: Array<PartEntry>,
/**
 * Tesseract's language code, such as "nld". English if left out.
 */
language?: string, pages: Array<Page>, };

export type LineRow = { field: string, value: string, revision: string, box: BoxMm | null, };

export type Listing = { path: string, parent: string | null, places: Array<Folder>, folders: Array<Folder>, files: number, };

/**
 * In the order in which they are best settled.
 */
export type Matter = "no-form" | "broken-forms" | "unconfirmed-forms" | "no-scans" | "reading" | "folders-away" | "new-files" | "unread-pages" | "changed-forms" | "doubts" | "unknown-pages" | "incomplete-records" | "repeats" | "nameless" | "visit-order" | "erasure";

export type Message = { english: string, code: string, arguments: { [key in string]: Argument }, };

export type NotesView = { version: string, is_unpacked: boolean, warnings: Array<string>, to_check: Array<Message>, gaps: Array<Array<BoxMm>>, is_suggested: boolean, recipe: Recipe | null, };

export type OpenMatter = { matter: Matter, count: number, };

export type OptionView = { value: string, label: string | null, box: BoxMm, };

export type Options = { two_sided: boolean, form_per_file: boolean, packet: Array<Array<string>> | null,
/**
 * As after `--id-from-path`. An earlier format kept the ids and not the pattern, so files may have ids without one.
 */
id_pattern: string | null, };

export type Page = {
/**
 * The image of the blank page, in the template's folder.
 */
blank: string,
/**
 * The width and height that the image spans.
 */
size_mm: [number, number], fields: Array<Field>, };

export type PageDoubt = SharedView | SheetView;

export type PageDoubts = { total: number, items: Array<PageDoubt>, };

/**
 * A remark on one scan, without its picture.
 */
export type PageRemark = { page: string, number: number, kind: RemarkKind, area: BoxMm, fields: Array<string>, text: string,
/**
 * What its picture spans. Ink that an earlier format noted has none.
 */
picture: BoxMm | null, };

export type PageView = { revision: string,
/**
 * The decision that an undo would take back.
 */
undo: string | null, placed: boolean, key: string, file: string, number: number, part: number, outcome: string, record: string | null, reason: string, why: Message, scan: ScanName, dismissed: boolean,
/**
 * It has the outcome `failed`, but nothing is wrong with it.
 */
is_unread: boolean,
/**
 * It was read, but its printed words differ from its template's.
 */
is_held: boolean,
/**
 * Who has said that it is another form.
 */
refused_by: string | null, sha256: string,
/**
 * The digest of the template version.
 */
template: string | null,
/**
 * Counted from 0.
 */
template_page: number | null, version: string | null, };

export type Part = { label: string, items: Array<string>, reversed: Array<string>,
/**
 * What the first option counts, with one more for each after it. Without it, options count as their values.
 */
first_point: number | null, aggregate: Aggregate, max_blank: number,
/**
 * Whether it is put on a scale from 0 to 100.
 */
percent: boolean, bands: Array<Band>, };

export type PartEntry = {
/**
 * Such as "ohs", or "ohs_left" where an instrument occurs twice.
 */
name: string,
/**
 * A bundled instrument's id, or the path of an instrument file from this folder.
 */
instrument: string, };

export type Plan = {
/**
 * The names of the forms, in the order of a packet.
 */
forms: Array<string>, packet: boolean, two_sided: boolean, form_per_file: boolean,
/**
 * As after `--id-from-path`, or empty.
 */
id_pattern: string,
/**
 * Where scans lie, beside those that were dropped into the app.
 */
folders: Array<string>, watch: boolean, };

/**
 * A question of the form.
 */
export type Question = { id: string, label: string, values: Array<string>, value_labels: Array<string>, };

export type QuestionView = { id: string, label: string, values: Array<string>, };

export type Queue = { total: number, items: Array<FieldView>,
/**
 * Of all open doubts: each reason with its count and English title, and each field with its count.
 */
reasons: Array<[Reason, number, string]>, fields: Array<[string, number]>, handwriting: number, };

/**
 * Why a field goes to a person. The names are stored in studies, so none may change.
 */
export type Reason = "two_marks" | "corrected" | "blacked_out" | "filled" | "between" | "erased" | "faint" | "struck_through" | "column_line" | "second_look" | "writing_beside" | "stray_ink" | "odd_shape" | "cut_off" | "vanished" | "covered" | "boxes_dropped_out" | "misaligned" | "handwriting" | "written" | "unclear_text" | "own_digits" | "bad_format" | "no_barcode" | "disagrees" | "placed_by_hand" | "to_key";

export type Recipe = { scores: Array<Part>,
/**
 * By question.
 */
attention: { [key in string]: Attention }, };

/**
 * What a person knows a record by.
 */
export type RecordName = { id: string, participant: string | null, visit: string | null, form: string,
/**
 * Its first page.
 */
scan: ScanName, };

export type RecordPage = { fields: Array<FieldView>, remarks: Array<PageRemark>, revision: string,
/**
 * The decision that an undo would take back.
 */
undo: string | null, placed: boolean, key: string, file: string, number: number, part: number, outcome: string, record: string | null, reason: string, why: Message, scan: ScanName, dismissed: boolean,
/**
 * It has the outcome `failed`, but nothing is wrong with it.
 */
is_unread: boolean,
/**
 * It was read, but its printed words differ from its template's.
 */
is_held: boolean,
/**
 * Who has said that it is another form.
 */
refused_by: string | null, sha256: string,
/**
 * The digest of the template version.
 */
template: string | null,
/**
 * Counted from 0.
 */
template_page: number | null, version: string | null, };

export type RecordRow = { id: string, name: RecordName, participant: string | null, status: RecordStatus,
/**
 * The pages of the form that it has, counted from 1.
 */
page_numbers: Array<number>, file: string | null, problem: string | null, problems: Array<Message>, open_doubts: number, };

/**
 * How far a record can be relied on.
 */
export type RecordStatus = "final" | "provisional" | "incomplete";

export type RecordView = { id: string, name: RecordName, status: RecordStatus, problem: string | null, problems: Array<Message>, participant: string | null, visit: string | null, template: string, scores: Array<ScoreView>, pages: Array<RecordPage>,
/**
 * For the participant and for the visit.
 */
claims: [Array<ClaimView>, Array<ClaimView>], disputed: [boolean, boolean],
/**
 * Whether saying whose it is settles a doubt about its packet.
 */
needs_owner: boolean, may_be_lost: boolean, may_be_confirmed: boolean, open_doubts: number, attention: Array<string>, alerts: Array<Message>,
/**
 * The records that were scanned just before and just after it.
 */
neighbours: [string | null, string | null], around: [RecordRow | null, RecordRow | null], };

export type Recurring = { template_id: string,
/**
 * The digest of the template version.
 */
template: string,
/**
 * Counted from 0.
 */
page: number, size: [number, number], forms: number,
/**
 * Where the ink lies, on all those forms.
 */
marks: Array<BoxMm>,
/**
 * The name of its picture in the study's folder.
 */
picture: string, };

export type Refusal = { error: string, message: Message, };

/**
 * The names are stored in studies, so none may change.
 */
export type RemarkKind = "ink" | "print" | "comment";

export type Results = { attention: Array<[RecordName, Array<Message>]>, forms: Array<FormResults>, };

export type Role = "participant" | "visit";

export type Sample = { total: number, items: Array<FieldView>, rate: ErrorRate, handwriting_rate: ErrorRate, };

export type Saved = { revision: string, doubts: Array<FormDoubt>, };

/**
 * A page of a file, as the user knows it.
 */
export type ScanName = { file: string, number: number, };

export type Scans = { plan: Plan, sources: Array<SourceView>, files: number, forms: Array<string>,
/**
 * Some of the files, each with the participant and the visit that its path gives.
 */
preview: Array<[string, [string | null, string | null]]>,
/**
 * Their paths as the user knows them.
 */
examples: Array<string>, unmatched: number, expected: number, first_expected: Array<string>, };

export type ScoreRow = { id: string, name: RecordName, participant: string | null, visit: string | null, status: RecordStatus, scores: Array<ScoreView>, attention: Array<string>, };

export type ScoreTable = { name: string, title: string,
/**
 * Each score's id and title.
 */
scores: Array<[string, string]>, total: number, rows: Array<ScoreRow>, };

export type ScoreTally = { id: string, label: string, count: number, withheld: number, mean: number, sd: number,
/**
 * The histogram's ends: the score's own range if it has one.
 */
span: [number, number], bins: [number, number, number, number, number, number, number, number, number, number, number, number],
/**
 * How many lie at the lowest and the highest possible score.
 */
floor_and_ceiling: [number, number] | null, };

export type ScoreView = { id: string, label: string, value: number | null, band: string | null, withheld: string | null, why_withheld: Message | null, };

export type Scoring = { questions: Array<Question>, recipe: Recipe | null, };

/**
 * Some pages, and what is on them.
 */
export type Section = {
/**
 * Counted from 1.
 */
pages: Array<number>,
/**
 * None for the study's own questions.
 */
title: string | null, };

export type SharedSample = { remark: PageRemark,
/**
 * An index into the doubt's areas.
 */
area: number, file: string, number: number, scan: ScanName, };

export type SharedView = { id: string, kind: RemarkKind, template: string, template_id: string, template_page: number, size: [number, number], areas: Array<BoxMm>, forms: number, fields: Array<string>, samples: Array<SharedSample>, };

export type SheetView = { kind: "page", key: string, of: RecordName | null, file: string, number: number, scan: ScanName, template: string, template_page: number, size: [number, number], revision: string,
/**
 * Stands for the remarks, so that a look settles no others.
 */
quote: string, remarks: Array<PageRemark>, };

export type Source = "path" | "paper" | "checker" | "erased";

export type SourceView = { folder: string,
/**
 * Whether it is the study's own folder of dropped scans.
 */
is_own: boolean, files: number, problem: string | null,
/**
 * None unless they differ from the plan's.
 */
own_options: Options | null, };

export type Standing = { open: Array<OpenMatter>, records: number,
/**
 * It changes with the study.
 */
revision: string, job: JobView,
/**
 * About the study's own files.
 */
warning: Message | null, };

export type Stored = { layout: Layout, revision: string,
/**
 * The items and the name of each instrument that it can be bound to.
 */
instruments: { [key in string]: Array<Item> }, titles: { [key in string]: string },
/**
 * For each of its patterns, a text that fits.
 */
examples: { [key in string]: string },
/**
 * Which of the instruments is the form's own scoring, and whether that is made anew with each edit.
 */
own: string | null, follows_form: boolean, doubts: Array<FormDoubt>, };

export type StudyList = { folder: string, studies: Array<StudyRow>, };

export type StudyRow = { id: string, name: string, folder: string,
/**
 * Records, open doubts, unsettled pages and pages not read yet.
 */
progress: [number, number, number, number] | null, forms: number, problem: string | null, };

/**
 * How many pages, records and doubts a study has.
 */
export type Summary = {
/**
 * Pages that were matched to a template and read.
 */
read: number,
/**
 * Pages with nothing on them.
 */
blank: number,
/**
 * Second scans of a sheet.
 */
duplicate: number,
/**
 * Pages that match no template page.
 */
unknown: number,
/**
 * Pages that are damaged, locked or not read yet.
 */
failed: number,
/**
 * Pages that are not read yet and that nobody has dismissed. They count as failed too, unless they are another shard's.
 */
unread: number,
/**
 * Of the unknown and failed pages, those that a checker has dismissed.
 */
dismissed: number,
/**
 * Records that are whole and have no open doubt.
 */
final_records: number,
/**
 * Records with open doubts.
 */
provisional_records: number,
/**
 * Records with pages missing or in doubt.
 */
incomplete_records: number,
/**
 * Fields that wait for a person.
 */
open_doubts: number,
/**
 * Doubts about pages that wait for a person. One that many pages share counts once.
 */
page_doubts: number,
/**
 * Participants who are unknown, repeated and absent.
 */
participants: [number, number, number],
/**
 * Records with no participant, in a study where others have one.
 */
nameless: number,
/**
 * Records with an answer that needs attention.
 */
attention: number,
/**
 * Pages that were erased on request.
 */
withdrawn: number, };

export type Take = "lowest" | "highest";

export type Tally = { summary: Summary, sure: number, checked: number,
/**
 * Checked fields whose value is not the machine's.
 */
changed: number,
/**
 * For each reason's title, its open and settled doubts.
 */
doubts: { [key in string]: [number, number] },
/**
 * The same by each reason's code.
 */
reasons: { [key in Reason]?: [number, number] },
/**
 * By instrument, or by template where there is none.
 */
forms: { [key in string]: FormTally },
/**
 * Of marks and typed text.
 */
spot_check: ErrorRate | null, handwriting_check: ErrorRate | null,
/**
 * Handwritten numbers: all, vouched for, checked, and changed by that.
 */
handwriting: [number, number, number, number], unclaimed: Array<Recurring>, };

export type Target = "box" | "label";

export type TemplateView = { digest: string, id: string,
/**
 * The store keeps a form that was removed.
 */
is_removed: boolean, pages: Array<BlankView>,
/**
 * Those with options.
 */
fields: Array<QuestionView>, };

export type TextFormat = "cpr";

export type Tile = { open: Array<OpenMatter>, records: number, };

export type TriedPage = { words: string, message: Message, picture?: number, };

export type VersionView = { page: string, file: string, number: number, scan: ScanName, value: string, };

export interface Replies {
  "alike": Array<Array<Array<BoxMm>>>;
  "audit": Array<Decision>;
  "backup": string;
  "confirm": Confirmed;
  "create": string;
  "decide": Changed<string>;
  "decide-each": Changed<Array<Attempt>>;
  "decide-shared": Changed<string>;
  "demonstration": string;
  "dismiss-all": Changed<Array<string>>;
  "erase": Changed<Erasure>;
  "export": Downloaded;
  "field": FieldView;
  "folders": Listing;
  "forms": Forms;
  "forms/adopt": string;
  "forms/bind": null;
  "forms/confirm": null;
  "forms/learn": string;
  "forms/learn-unknown": string;
  "forms/remove": null;
  "handwriting": Fields;
  "heaps": Heaps;
  "known-forms": Array<KnownForm>;
  "overview": Tally;
  "page-doubts": PageDoubts;
  "pages": Array<PageView>;
  "participants": Grid;
  "place": Changed<string>;
  "plan": null;
  "queue": Queue;
  "quit": null;
  "read": null;
  "record": RecordView;
  "records": Array<RecordRow>;
  "remember": string;
  "results": Results;
  "sample": Sample;
  "save": Saved;
  "scans": Scans;
  "scores": Array<ScoreTable>;
  "scoring/questions": Scoring;
  "scoring/save": null;
  "scoring/try": Example;
  "settings": Changed<string>;
  "sheet": Fields;
  "standing": Standing;
  "stop": null;
  "studies": StudyList;
  "study": About;
  "template": Stored;
  "tile": Tile;
  "try": Array<TriedPage>;
  "undo": Changed<string>;
  "undo-all": Changed<null>;
  "upload": Array<Message>;
  "visit": Changed<string>;
}
