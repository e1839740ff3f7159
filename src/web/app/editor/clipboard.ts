// Reads what a spreadsheet puts on the clipboard, and the ways in which codebooks write codes.

export interface Code {
  value: string;
  label?: string;
}

/** A quoted cell may hold tabs and line breaks. One that only begins with a quotation mark is plain. */
const CELL = /(?:"((?:[^"]|"")*)"|([^\t\n]*))(\t|\n)/gy;
const YES = ["yes", "y", "true", "ja", "j", "waar", "sand", "wahr", "1", "x"];
const NO = ["no", "n", "false", "nee", "nej", "nein", "onwaar", "falsk", "falsch", "0"];

export function cellsOf(text: string): string[][] {
  const rows: string[][] = [[]];
  const lines = text.replace(/\r\n?/g, "\n").replace(/\n*$/, "\n");
  for (const [, quoted, plain, end] of lines.matchAll(CELL)) {
    rows[rows.length - 1].push((quoted?.replaceAll('""', '"') ?? plain).trim());
    if (end === "\n") rows.push([]);
  }
  return rows.slice(0, -1);
}

export function oneLine(text: string): string {
  return text.replace(/\s+/g, " ").trim();
}

function entriesOf(text: string): string[] {
  const separator = ["|", "\n", ";"].find((sign) => text.includes(sign));
  if (separator) return text.split(separator);
  if (text.includes("=")) return text.split(/,(?=\s*[^\s,=]+\s*=)/);
  return text.split(/^[-\d.\s]+$/.test(text) ? /\s+/ : ",");
}

/** A comma between two digits is a decimal one, unless the codes are REDCap's. */
function codeOf(entry: string, isRedcap: boolean): Code {
  const afterComma = isRedcap ? /^(.*?),(.*)$/ : /^(.*?),(?!\d)(.*)$/;
  const parted = /^([^=,]*(?:,\d+)?)\s*=(.*)$/.exec(entry) ?? afterComma.exec(entry);
  return parted ? { value: parted[1].trim(), label: parted[2].trim() } : { value: entry };
}

/** Of `0=never; 1=sometimes`, `0, never | 1, sometimes`, or bare values. */
export function codesOf(text: string): Code[] {
  const entries = entriesOf(text).map(oneLine).filter(Boolean);
  return entries.map((entry) => codeOf(entry, text.includes("|")));
}

export function yesOrNo(text: string): boolean | undefined {
  if (YES.includes(text.toLowerCase())) return true;
  return NO.includes(text.toLowerCase()) ? false : undefined;
}
