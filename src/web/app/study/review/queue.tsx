// The open doubts: those about pages, and then those about answers, worst first.

import { useState } from "preact/hooks";
import type { Queue as Listing } from "../../replies";
import { get } from "../../shared/api";
import { Select, type Choices } from "../../shared/controls";
import { t } from "../../shared/language";
import { inWords, nextScreen } from "../../shared/open-list";
import { useStore } from "../../shared/store";
import type { ScreenProps } from "../pager";
import { about, go, standing, who } from "../session";
import { Run } from "./run";

/** As a reason to filter by. */
const ABOUT_PAGES = "pages";
/** Fewer are as quickly done one by one. */
const MANY_HANDWRITTEN = 2;

type Filter = Record<"reason" | "field" | "record" | "shared", string>;

/** It says only what the list of open things bears out. */
function Ending({ isFiltered }: { isFiltered: boolean }) {
  const [open, { two_checkers }] = [useStore(standing).data?.open, useStore(about)];
  if (!open) return null;
  const has = (wanted: string) => open.some(({ matter }) => matter === wanted);
  if (has("reading")) return <h2>{t("queue-waits-for-reading")}</h2>;
  if (isFiltered && has("doubts"))
    return (
      <>
        <h2>{t("queue-filter-done")}</h2>
        <p>
          <a class="button primary" href="#/queue">
            {t("show-all-doubts")}
          </a>
        </p>
      </>
    );
  const rest = open.filter(({ matter }) => matter !== "doubts");
  const waitsForOther = two_checkers && has("doubts");
  return (
    <>
      <h2>{t(waitsForOther ? "queue-waits-for-other" : open.length ? "queue-empty" : "all-done")}</h2>
      <p>
        <a class="button primary" href={`#/${nextScreen(rest)}`}>
          {rest.length ? t("next-matter", { matter: inWords(rest[0]) }) : t("next-results")}
        </a>
      </p>
    </>
  );
}

function Filters({ filter, listing }: { filter: Filter; listing?: Listing }) {
  const reasons: Choices = listing?.reasons.map(([code]) => [code, t(`reason-${code}`)]) ?? [];
  const fields = (listing?.fields ?? [])
    .map(([id]) => id)
    .sort((a, b) => a.localeCompare(b, undefined, { numeric: true }));
  if (filter.record || filter.shared) return <a href="#/queue">{t("show-all-doubts")}</a>;
  return (
    <>
      <Select
        label={t("reason")}
        choices={[["", t("every-reason")], [ABOUT_PAGES, t("about-a-page")], ...reasons]}
        value={filter.reason}
        onChange={(reason) => go("queue", { ...filter, reason })}
      />
      <Select
        label={t("question")}
        choices={[["", t("every-question")], ...fields.map((id): Choices[number] => [id, id])]}
        value={filter.field}
        onChange={(field) => go("queue", { ...filter, field })}
      />
    </>
  );
}

export function Queue({ query }: ScreenProps) {
  const [checker, { two_checkers }] = [useStore(who), useStore(about)];
  const [listing, setListing] = useState<Listing>();
  const wanted = (name: keyof Filter) => query.get(name) ?? "";
  const filter: Filter = {
    reason: wanted("reason"),
    field: wanted("field"),
    record: wanted("record"),
    shared: wanted("shared"),
  };

  async function source(skipped: number) {
    const wantsPages = !filter.field && ["", ABOUT_PAGES].includes(filter.reason);
    const pages = wantsPages ? await get("page-doubts", { ...filter, offset: skipped }) : { items: [], total: 0 };
    const fields = await get("queue", { ...filter, who: checker, offset: Math.max(0, skipped - pages.total) });
    setListing(fields);
    return { items: pages.items.length ? pages.items : fields.items, total: pages.total + fields.total };
  }
  const controls = (
    <>
      <Filters filter={filter} listing={listing} />
      {two_checkers && <span class="tag">{t("two-checkers")}</span>}
      {(listing?.handwriting ?? 0) >= MANY_HANDWRITTEN && <a href="#/handwriting">{t("handwriting-at-once")}</a>}
    </>
  );
  return (
    <>
      <h1 class="unseen">{t("tab-queue")}</h1>
      <Run
        subject={`${query} ${checker}`}
        source={source}
        controls={controls}
        ending={<Ending isFiltered={Object.values(filter).some(Boolean)} />}
      />
    </>
  );
}
