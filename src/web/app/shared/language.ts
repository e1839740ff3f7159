// All words, numbers and dates, in the language of the browser or the one that was chosen.

import { FluentBundle, FluentResource, type FluentVariable } from "@fluent/bundle";
import type { Argument, Message } from "../replies";
import { LANGUAGES, type Language } from "./catalogues";
import { Store } from "./store";

/** A cookie, since the app has another port at each start, and a browser keeps all else by port. */
const COOKIE = "ticksheet-language";
const YEAR_SECONDS = 365 * 24 * 3600;
/** These arguments of the program's messages hold an instrument's words. */
const TERM_ARGUMENTS = ["note", "score"];

/** The ids of the messages that have no variables. `Messages` is made from the English catalogues. */
export type PlainId = { [Id in keyof Messages]: [Messages[Id]] extends [never] ? Id : never }[keyof Messages];
type Variables<Id extends keyof Messages> = [Messages[Id]] extends [never]
  ? []
  : [Record<Messages[Id], string | number>];

function isLanguage(code: string | undefined): code is Language {
  return code !== undefined && Object.hasOwn(LANGUAGES, code);
}

function load(code: Language) {
  // The browser's own variant, such as en-GB or nl-BE, says how dates and numbers are written.
  const locale = navigator.languages.find((tag) => tag.split("-")[0] === code) ?? code;
  const bundle = new FluentBundle(locale, { useIsolating: false });
  for (const text of LANGUAGES[code].catalogues) bundle.addResource(new FluentResource(text));
  document.documentElement.lang = code;
  return { code, locale, bundle };
}

const chosen = document.cookie.match(`(?:^|; )${COOKIE}=(\\w+)`)?.[1];
const preferred = [chosen, ...navigator.languages.map((tag) => tag.split("-")[0])].find(isLanguage);

export const language = new Store(load(preferred ?? "en"));

export function chooseLanguage(code: Language) {
  document.cookie = `${COOKIE}=${code}; path=/; max-age=${YEAR_SECONDS}; samesite=strict`;
  language.set(load(code));
}

function lookUp(id: string, variables?: Record<string, FluentVariable>): string | undefined {
  const { bundle } = language.value;
  const pattern = bundle.getMessage(id)?.value;
  return pattern ? bundle.formatPattern(pattern, variables, []) : undefined;
}

export function t<Id extends keyof Messages>(id: Id, ...[variables]: Variables<Id>): string {
  return lookUp(id, variables) ?? id;
}

/** A label or a score's name. Those of the bundled instruments are translated, and a user's own stay as they are. */
export function term(text: string): string {
  const words = text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
  // In a booklet, a score's name follows that of its part.
  const [, part, own] = /^([\p{Lu}\d_-]+: )(.+)/u.exec(text) ?? [];
  return lookUp(["term", ...words].join("-")) ?? (part ? part + term(own) : text);
}

function variable(argument: Argument): string | number {
  if (typeof argument !== "object") return argument;
  if (Array.isArray(argument)) {
    const parts = argument.map((part) => String(variable(part)));
    return argument.some((part) => typeof part === "object") ? parts.join(" ") : listed(parts);
  }
  if ("code" in argument) return say(argument);
  return "day" in argument ? day(argument.day) : number(Number(argument.decimal), 6);
}

/** What the program has said. */
export function say({ code, arguments: given, english }: Message): string {
  const variables = Object.entries(given).map(([name, argument = ""]) => [
    name,
    TERM_ARGUMENTS.includes(name) ? term(String(argument)) : variable(argument),
  ]);
  return lookUp(code, Object.fromEntries(variables)) ?? english;
}

export function listed(parts: string[]): string {
  return new Intl.ListFormat(language.value.locale).format(parts);
}

export function number(value: number, decimals = 1): string {
  return value.toLocaleString(language.value.locale, { maximumFractionDigits: decimals });
}

/** Of YYYY-MM-DD. The month is named, so that it cannot be taken for the day. */
export function day(text: string): string {
  const date = new Date(`${text}T12:00`);
  const isDate = /^\d{4}-\d\d-\d\d$/.test(text) && !Number.isNaN(date.valueOf());
  return isDate
    ? date.toLocaleDateString(language.value.locale, { day: "numeric", month: "short", year: "numeric" })
    : text;
}

export function moment(text: string): string {
  return new Date(text).toLocaleString(language.value.locale, { dateStyle: "medium", timeStyle: "medium" });
}

/** The languages that a form can be in, by Tesseract's codes. */
export function formLanguages(): [code: string, name: string][] {
  const names = new Intl.DisplayNames(language.value.locale, { type: "language" });
  return Object.entries(LANGUAGES).map(([code, { ocr, name }]) => [ocr, names.of(code) ?? name]);
}
