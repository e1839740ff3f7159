// Who is checking, what study this is, how it stands, and making decisions.

import { useState } from "preact/hooks";
import type { About, Action, Changed, FieldView, PageView, Replies, Standing } from "../replies";
import { get, post, search, type Query } from "../shared/api";
import { Form, Input } from "../shared/controls";
import { t } from "../shared/language";
import { useLoad, type Loaded } from "../shared/load";
import { showDialog } from "../shared/overlays";
import { Store, useStore } from "../shared/store";

/** Quick enough for a progress bar, and otherwise for a watched folder or another tab. */
const POLL_MS = { reading: 600, idle: 2000 };

/** Kept for this tab only, so that the next person at the machine gives their own name. */
export const who = new Store(sessionStorage.getItem("who") ?? "");
export const about = new Store<About>({ name: "", confirm_handwriting: false, two_checkers: false, templates: [] });
export const standing = new Store<Loaded<Standing>>({});
/** The changes that were made in this tab. */
const ownChanges = new Store(0);
/** Changes with the study, whoever changes it. */
export const revision = new Store("");

let asked = 0;

async function askStanding() {
  const turn = ++asked;
  try {
    const data = await get("standing");
    const isNew = data.revision !== revision.value;
    const study = isNew ? await get("study") : about.value;
    if (turn !== asked) return;
    if (isNew) about.set(study);
    standing.set({ data });
    if (isNew) revision.set(data.revision);
  } catch (error) {
    if (turn === asked) standing.set({ error });
  }
}

export async function followStudy() {
  for (;;) {
    await askStanding();
    await new Promise((wake) => setTimeout(wake, standing.value.data?.job.is_reading ? POLL_MS.reading : POLL_MS.idle));
    if (document.hidden)
      await new Promise((wake) => document.addEventListener("visibilitychange", wake, { once: true }));
  }
}

/** After a change, so that all that is in view shows it. */
export function refresh(): Promise<void> {
  ownChanges.set(ownChanges.value + 1);
  return askStanding();
}

/** Loads again whenever the study changes. */
export function useLive<T>(load: () => Promise<T>, subject = ""): Loaded<T> {
  return useLoad(load, subject, `${useStore(revision)} ${useStore(ownChanges)}`);
}

/** Loads again after a change in this tab, for what is dear to load or lies outside the store. */
export function useOwn<T>(load: () => Promise<T>, subject = ""): Loaded<T> {
  return useLoad(load, subject, useStore(ownChanges));
}

export function go(screen: string, query: Query = {}) {
  location.hash = linkTo(screen, query);
}

export function linkTo(screen: string, query: Query = {}): string {
  const given = Object.entries(query).filter(([, value]) => value !== "" && value !== false && value !== 0);
  return `#/${screen}${given.length ? `?${search(Object.fromEntries(given))}` : ""}`;
}

export function NameForm({ after }: { after?: () => void }) {
  const [name, setName] = useState(who.value);
  function start() {
    sessionStorage.setItem("who", name.trim());
    who.set(name.trim());
    after?.();
  }
  return (
    <Form class="stack" onSubmit={start}>
      <p class="quiet">{t("name-is-kept")}</p>
      <Input
        autofocus
        required
        maxLength={80}
        pattern=".*\S.*"
        aria-label={t("your-name")}
        value={name}
        onType={setName}
      />
      <button class="primary">{t("start")}</button>
    </Form>
  );
}

export async function askName() {
  await showDialog({ title: t("who-is-checking"), size: "small", content: (close) => <NameForm after={close} /> });
  // The new checker's first Enter must not press the button again.
  requestAnimationFrame(() => (document.activeElement as HTMLElement | null)?.blur());
}

type Deciding = { [Route in keyof Replies]: Replies[Route] extends Changed<unknown> ? Route : never }[keyof Replies];

/** In the checker's name. A list is one of several requests. */
export async function change<Route extends Deciding>(
  route: Route,
  body: object | object[],
): Promise<Replies[Route]["id"]> {
  const signed = (request: object) => ({ who: who.value, ...request });
  try {
    return (await post(route, Array.isArray(body) ? body.map(signed) : signed(body))).id;
  } finally {
    refresh();
  }
}

export function onField(
  { page, field, revision }: Pick<FieldView, "page" | "field" | "revision">,
  action: Action,
  value: string,
) {
  return { page, field, seen: revision, action, value };
}

export function onPage({ key, revision }: Pick<PageView, "key" | "revision">, action: Action, value = "") {
  return { page: key, seen: revision, action, value };
}
