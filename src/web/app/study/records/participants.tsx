// A grid of participants by visit and form.

import type { Grid, GridCell, GridRow, RecordView } from "../../replies";
import { get } from "../../shared/api";
import { Button, Input, Pending, Table, TickBox } from "../../shared/controls";
import { t, term } from "../../shared/language";
import { GuardedButton, showDialog } from "../../shared/overlays";
import { scanName, scoreInWords, StatusTag } from "../names";
import { Pager, type ScreenProps } from "../pager";
import { Drawing, pageUrl, preload } from "../pictures";
import { change, go, linkTo, onPage, useLive } from "../session";
import { erase } from "./erase";
import { VisitOrder } from "./visits";

const STATES = { complete: "complete", "in doubt": "in-doubt", missing: "missing", repeated: "repeated" } as const;
const SCORES_SHOWN = 3;

function Candidate({
  record: { id, pages, scores, status },
  cell,
  close,
}: {
  record: RecordView;
  cell: GridCell;
  close: () => void;
}) {
  const pick = () => change("decide", onPage(pages[0], "choose", cell.records.join(" "))).then(close);
  return (
    <section class="stack">
      <div class="row">
        {id === cell.counts ? (
          <strong>{t("this-counts")}</strong>
        ) : (
          <GuardedButton kind="primary" run={pick}>
            {t("count-this-one")}
          </GuardedButton>
        )}
        <StatusTag status={status} />
        <a href={linkTo("record", { id })}>{scanName(pages[0].scan)}</a>
      </div>
      <p class="quiet">
        {scores
          .slice(0, SCORES_SHOWN)
          .map((score) => `${term(score.label)}: ${scoreInWords(score)}`)
          .join("; ")}
      </p>
      <Drawing url={pageUrl(pages[0].key)} />
    </section>
  );
}

async function choose(place: string, cell: GridCell) {
  const records = await Promise.all(cell.records.map((id) => get("record", { id })));
  await preload(records.map(({ pages }) => pageUrl(pages[0].key)));
  const content = (close: () => void) => (
    <div class="halves">
      {records.map((record) => (
        <Candidate key={record.id} record={record} cell={cell} close={close} />
      ))}
    </div>
  );
  await showDialog({ title: t("which-counts", { place }), content });
}

function Cell({ place, cell }: { place: string; cell: GridCell }) {
  const [state, { records }] = [STATES[cell.state], cell];
  const words = t(`cell-${state}`);
  const attributes = { class: `tag ${state}`, "aria-label": `${place}: ${words}` };
  if (!records.length) return <span class={attributes.class}>{words}</span>;
  if (records.length === 1)
    return (
      <a {...attributes} href={linkTo("record", { id: records[0] })}>
        {words}
      </a>
    );
  return (
    <Button {...attributes} run={() => choose(place, cell)}>
      {cell.counts ? `${words}, ${t("so-many-of", { count: 1, all: records.length })}` : words}
    </Button>
  );
}

function GridTable({ grid }: { grid: Grid }) {
  const titles = grid.columns.map(([visit, form]) => [visit, grid.titles[form] ?? form].filter(Boolean).join(": "));
  const row = ({ participant, unknown, cells }: GridRow) => ({
    key: participant,
    cells: [
      <>
        {participant} {unknown && <span class="tag review">{t("not-on-list")}</span>}
      </>,
      ...cells.map((cell, column) => <Cell place={`${participant}, ${titles[column]}`} cell={cell} />),
      <Button
        class="link"
        aria-label={t("withdraw-title", { participant })}
        run={() => erase(t("withdraw-title", { participant }), { participant })}
      >
        {t("withdraw")}
      </Button>,
    ],
  });
  return (
    <section class="card wide">
      {grid.rows.length ? (
        <Table header={[t("participant"), ...titles, t("consent")]} rows={grid.rows.map(row)} />
      ) : (
        t("nobody-listed")
      )}
    </section>
  );
}

export function Participants({ query }: ScreenProps) {
  const filter = {
    text: query.get("text") ?? "",
    incomplete: query.has("incomplete"),
    repeated: query.has("repeated"),
  };
  const loaded = useLive(() => get("participants", { ...filter, offset: Number(query.get("offset")) }), String(query));
  const grid = loaded.data;
  const narrow = (changed: Partial<typeof filter>) => go("participants", { ...filter, ...changed });
  return (
    <>
      <h1 class="unseen">{t("tab-participants")}</h1>
      <div class="row">
        <Input
          type="search"
          placeholder={t("find-id")}
          aria-label={t("find-id")}
          value={filter.text}
          onCommit={(text) => narrow({ text })}
        />
        <TickBox
          label={t("only-amiss")}
          checked={filter.incomplete}
          onChange={(incomplete) => narrow({ incomplete })}
        />
        <TickBox label={t("only-repeated")} checked={filter.repeated} onChange={(repeated) => narrow({ repeated })} />
      </div>
      {grid && grid.visits.length > 0 && <VisitOrder grid={grid} />}
      {grid ? <GridTable grid={grid} /> : <Pending loaded={loaded} />}
      <Pager screen="participants" query={query} count={grid?.rows.length ?? 0} />
    </>
  );
}
