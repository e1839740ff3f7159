// Talks to the program. Addresses are relative, so each carries the token that this page's has.

import type { Message, Refusal, Replies } from "../replies";
import { say, t } from "./language";

export type Query = Record<string, string | number | boolean>;

/** Something that the user must be told. It is worded when it is shown, so it follows a change of language. */
export class Trouble extends Error {
  constructor(readonly words: () => string) {
    super(words());
  }
}

/** Somebody else changed the same thing first. */
export class Conflict extends Trouble {}

export function wordsOf(trouble: unknown): string {
  if (trouble instanceof Trouble) return trouble.words();
  if (trouble instanceof Error) return t("page-broke-down", { detail: trouble.message });
  return typeof trouble === "string" ? trouble : say(trouble as Message);
}

export function search(query: Query): string {
  return String(new URLSearchParams(Object.entries(query).map(([name, value]) => [name, String(value)])));
}

/** `base` is another screen's address. */
export function address(route: string, query: Query = {}, base = ""): string {
  return `${base}api/${route}?${search(query)}`;
}

export async function request(url: string, options: RequestInit = {}): Promise<Response> {
  const response = await fetch(url, options).catch(() => {
    throw new Trouble(() => t("not-running"));
  });
  if (response.ok) return response;
  if (!response.headers.get("content-type")?.includes("json"))
    throw new Trouble(() => t(response.status === 403 ? "stale-address" : "request-refused"));
  const { message }: Refusal = await response.json();
  throw new (response.status === 409 ? Conflict : Trouble)(() => say(message));
}

export async function get<Route extends keyof Replies>(
  route: Route,
  query: Query = {},
  base = "",
): Promise<Replies[Route]> {
  return (await request(address(route, query, base))).json();
}

export function send(route: keyof Replies, body: object, base = ""): Promise<Response> {
  const headers = { "content-type": "application/json" };
  return request(address(route, {}, base), { method: "POST", headers, body: JSON.stringify(body) });
}

export async function post<Route extends keyof Replies>(
  route: Route,
  body: object = {},
  base = "",
): Promise<Replies[Route]> {
  return (await send(route, body, base)).json();
}
