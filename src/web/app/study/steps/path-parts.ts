// Turns the parts of an example path that a person has pointed at into the program's pattern for ids.

import type { Role } from "../../replies";

export interface Part {
  text: string;
  /** Letters and digits, which can be pointed at. The rest part them. */
  isWord: boolean;
}

/** The file's ending is one part, and no word. */
export function partsOf(path: string): Part[] {
  const [, body, ending] = /^(.*?)(\.[^./]*\p{L}[^./]*)?$/u.exec(path) ?? [];
  const pieces = body.match(/[\p{L}\p{M}\p{N}]+|[^\p{L}\p{M}\p{N}]/gu) ?? [];
  return [
    ...pieces.map((text) => ({ text, isWord: /[\p{L}\p{N}]/u.test(text) })),
    ...(ending ? [{ text: ending, isWord: false }] : []),
  ];
}

/** The first and last part of each role. */
export type Spans = Partial<Record<Role, [number, number]>>;

export function roleAt(spans: Spans, at: number): Role | undefined {
  return (Object.keys(spans) as Role[]).find((role) => spans[role] && at >= spans[role][0] && at <= spans[role][1]);
}

/** Whether a click can only be meant for the visit: the participant has been pointed at, in another name of the path. */
export function isPastParticipant(parts: Part[], { participant, visit }: Spans, at: number): boolean {
  if (!participant || visit) return false;
  return parts.slice(Math.min(at, participant[0]), Math.max(at, participant[0])).some(({ text }) => text === "/");
}

/** A click beside a role's parts widens it, one on them takes them back, and any other moves it. */
export function pointedAt(parts: Part[], spans: Spans, role: Role, at: number): Spans {
  const [own, taken] = [spans[role], roleAt(spans, at)];
  const rest = { ...spans };
  if (taken) delete rest[taken];
  if (taken === role) return rest;
  const [first, last] = own ? [Math.min(own[0], at), Math.max(own[1], at)] : [at, at];
  const isFree = (index: number) => parts[index].text !== "/" && [role, undefined].includes(roleAt(rest, index));
  const isOneStretch = parts.every((_, index) => index < first || index > last || isFree(index));
  return { ...rest, [role]: isOneStretch ? [first, last] : [at, at] };
}

/** An id is one placeholder, unless the sign that borders it is also in it. Then it takes one for each piece. */
function placeholders(parts: Part[], role: Role, [first, last]: [number, number]): string {
  const own = parts.slice(first, last + 1);
  const borders = [parts[first - 1]?.text, parts[last + 1]?.text];
  if (!own.some(({ text, isWord }) => !isWord && borders.includes(text))) return `{${role}}`;
  return own.map(({ text, isWord }) => (isWord ? `{${role}}` : text)).join("");
}

/** Other names may have other words, and more or fewer, wherever that leaves no doubt where an id ends. */
function loosened(name: string): string {
  const [first, last] = [name.indexOf("{"), name.lastIndexOf("}")];
  if (first < 0) return "*";
  const rest = name.slice(last + 1);
  return name.slice(0, last + 1) + (rest.length > 1 && rest !== ".*" ? `${rest[0]}*` : rest);
}

export function patternOf(parts: Part[], spans: Spans): string {
  const piece = ({ text, isWord }: Part, at: number) => {
    const role = roleAt(spans, at);
    const span = role && spans[role];
    if (span) return at === span[0] ? placeholders(parts, role, span) : "";
    if (isWord) return "*";
    return text.length > 1 && text.startsWith(".") ? ".*" : text;
  };
  const names = parts.map(piece).join("").split("/");
  const first = names.findIndex((name) => name.includes("{"));
  if (first < 0) return "";
  // A folder gives an id only at this depth, or a file that lies elsewhere would be named after whatever is above it.
  const isInFolder = first < names.length - 1;
  return isInFolder ? ["{folder}", ...names.map(loosened)].join("/") : loosened(names[first]);
}

/** Where the ids that the program took from a path lie in it. */
export function spansOf(parts: Part[], ids: Partial<Record<Role, string | null>>): Spans {
  const spans: Spans = {};
  for (const role of ["participant", "visit"] as const) {
    for (let first = 0; first < parts.length; first += 1) {
      let text = "";
      const length = parts.slice(first).findIndex((part) => (text += part.text) === ids[role]);
      if (length >= 0 && !roleAt(spans, first)) spans[role] = [first, first + length];
    }
  }
  return spans;
}
