// Pages that are in no record. Those that wait for a person lie in heaps that look alike.

import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import type { Heaps, PageView } from "../../replies";
import { address, get, post } from "../../shared/api";
import { Button, Notice, Pending, Select } from "../../shared/controls";
import { say, t } from "../../shared/language";
import { meanwhile } from "../../shared/overlays";
import { scanName } from "../names";
import { Pager, type ScreenProps } from "../pager";
import { pageUrl } from "../pictures";
import { showWholePage } from "../review/question-picture";
import { change, go, onPage, refresh, useLive } from "../session";
import { erase } from "./erase";
import { place } from "./place";

const KINDS = ["waiting", "dismissed", "duplicate", "blank"] as const;
/** Fewer pages cannot be learnt from. */
const COPIES_NEEDED = 3;
/** Of a heap, so many are shown at first, and only those that are shown can be selected. */
const SHOWN_AT_A_TIME = 24;

function Thumbnail({ page }: { page: PageView }) {
  const [isMissing, setIsMissing] = useState(page.outcome === "failed" && !page.is_unread);
  const name = scanName(page.scan);
  if (isMissing) return <p class="thumbnail quiet">{t("no-picture")}</p>;
  return (
    <Button
      class="thumbnail"
      aria-label={t("enlarge", { what: name })}
      run={() => showWholePage(name, pageUrl(page.key))}
    >
      <img
        src={address("page-image", { page: page.key, raw: true, small: true })}
        alt=""
        loading="lazy"
        onError={() => setIsMissing(true)}
      />
    </Button>
  );
}

function takeOut(page: PageView) {
  return erase(t("take-out-title", { file: page.scan.file }), { file_of: page.key });
}

function Commands({ page }: { page: PageView }) {
  if (page.dismissed)
    return page.undo ? <Button run={() => change("undo", { id: page.undo })}>{t("undo")}</Button> : null;
  if (page.outcome === "duplicate")
    return <Button run={() => change("decide", onPage(page, "distinct"))}>{t("not-a-duplicate")}</Button>;
  return (
    <>
      {page.is_held && (
        <a href={page.refused_by ? "#/forms" : "#/queue"}>
          {t(page.refused_by ? "add-its-form" : "compare-the-words")}
        </a>
      )}
      <Button class="link" run={() => place(page)}>
        {t("place-or-key")}
      </Button>
      <Button class="link" run={() => takeOut(page)}>
        {t("take-out-file")}
      </Button>
    </>
  );
}

function Tile({ page, name, hasReason }: { page: PageView; name?: ComponentChildren; hasReason: boolean }) {
  return (
    <div class="stack page-tile" data-outcome={page.outcome}>
      <Thumbnail page={page} />
      {name ?? <span class="quiet">{scanName(page.scan)}</span>}
      {hasReason && page.why.code && <p class="quiet">{say(page.why)}</p>}
      <Commands page={page} />
    </div>
  );
}

interface Selecting {
  selected: Set<string>;
  select: (pages: PageView[], isOn: boolean) => void;
}

function Heap({ pages, isAlike, selected, select }: Selecting & { pages: PageView[]; isAlike: boolean }) {
  const [limit, setLimit] = useState(SHOWN_AT_A_TIME);
  const shown = pages.slice(0, limit);
  const reasons = new Set(pages.map(({ why }) => say(why)));
  const areAllSelected = shown.every(({ key }) => selected.has(key));
  const tick = (page: PageView) => (
    <label class="quiet">
      <input
        type="checkbox"
        checked={selected.has(page.key)}
        onChange={(event) => select([page], event.currentTarget.checked)}
      />
      {scanName(page.scan)}
    </label>
  );
  return (
    <section class="card stack" data-heap={isAlike ? "alike" : "others"}>
      <div class="row">
        <h2>{t(isAlike ? "pages-alike" : "pages-unlike", { count: pages.length })}</h2>
        <Button class="push" run={() => select(shown, !areAllSelected)}>
          {areAllSelected ? t("select-none") : t("select-these", { count: shown.length })}
        </Button>
      </div>
      {reasons.size === 1 && <p>{[...reasons]}</p>}
      <div class="tiles pages">
        {shown.map((page) => (
          <Tile key={page.key} page={page} name={tick(page)} hasReason={reasons.size > 1} />
        ))}
      </div>
      {pages.length > limit && (
        <p>
          <Button run={() => setLimit(limit + SHOWN_AT_A_TIME)}>{t("show-more")}</Button>
        </p>
      )}
    </section>
  );
}

/** The program looks at pages for a moment at a time. */
async function sorted(): Promise<{ heaps: NonNullable<Heaps["heaps"]>; more: number }> {
  for (;;) {
    const { heaps, more } = await get("heaps");
    if (heaps) return { heaps, more };
  }
}

function Waiting() {
  const loaded = useLive(sorted);
  const [selected, setSelected] = useState(new Set<string>());
  const [leftOut, setLeftOut] = useState<string[]>([]);
  if (!loaded.data) return <Pending loaded={loaded} />;
  const { heaps, more } = loaded.data;
  const [alike, others] = [heaps.filter((heap) => heap.length > 1), heaps.filter((heap) => heap.length === 1).flat()];
  const chosen = heaps.flat().filter(({ key }) => selected.has(key));

  function select(pages: PageView[], isOn: boolean) {
    const next = new Set(selected);
    for (const { key } of pages) next[isOn ? "add" : "delete"](key);
    setSelected(next);
  }
  async function leaveOut() {
    setLeftOut(
      await change(
        "dismiss-all",
        chosen.map((page) => onPage(page, "dismiss")),
      ),
    );
    setSelected(new Set());
  }
  async function learn() {
    const wanted = { name: t("another-printing"), pages: chosen.map(({ key }) => key) };
    await meanwhile(t("rebuilding-blank"), () => post("forms/learn-unknown", wanted));
    await refresh();
    go("forms");
  }
  const undo = () => change("undo-all", { ids: leftOut }).then(() => setLeftOut([]));

  return (
    <>
      {!heaps.length && <p class="card">{t("there-are-none")}</p>}
      {alike.map((pages) => (
        <Heap key={pages[0].key} pages={pages} isAlike selected={selected} select={select} />
      ))}
      {others.length > 0 && <Heap pages={others} isAlike={false} selected={selected} select={select} />}
      <Notice of={more > 0 && t("more-pages-follow", { count: more })} />
      <div class="row commands selection" role="status">
        {chosen.length > 0 && (
          <Button key="leave-out" class="primary" run={leaveOut}>
            {t("leave-selected-out", { count: chosen.length })}
          </Button>
        )}
        {chosen.filter(({ outcome }) => outcome === "unknown").length >= COPIES_NEEDED && (
          <Button run={learn}>{t("learn-from-selected")}</Button>
        )}
        {!chosen.length && leftOut.length > 0 && (
          <span key="left-out">
            {t("pages-left-out", { count: leftOut.length })} <Button run={undo}>{t("undo")}</Button>
          </span>
        )}
      </div>
    </>
  );
}

function Settled({ query, outcomes }: ScreenProps & { outcomes: string }) {
  const loaded = useLive(() => get("pages", { outcomes, offset: Number(query.get("offset")) }), String(query));
  const pages = loaded.data;
  if (!pages) return <Pending loaded={loaded} />;
  return (
    <>
      <div class="card tiles pages">
        {pages.length ? pages.map((page) => <Tile key={page.key} page={page} hasReason />) : t("there-are-none")}
      </div>
      <Pager screen="pages" query={query} count={pages.length} />
    </>
  );
}

export function Pages({ query }: ScreenProps) {
  const kind = KINDS.find((own) => own === query.get("outcomes")) ?? "waiting";
  return (
    <>
      <h1 class="unseen">{t("tab-pages")}</h1>
      <div class="row">
        <Select
          label={t("which-pages")}
          choices={KINDS.map((own) => [own, t(`pages-${own}`)])}
          value={kind}
          onChange={(outcomes) => go("pages", { outcomes })}
        />
      </div>
      {kind === "waiting" ? <Waiting /> : <Settled key={kind} query={query} outcomes={kind} />}
    </>
  );
}
