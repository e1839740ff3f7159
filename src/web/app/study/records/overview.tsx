// The study in numbers: progress, doubts by reason and missing answers.

import type { ComponentChildren } from "preact";
import type { FormTally, Reason, Recurring, Tally } from "../../replies";
import { get } from "../../shared/api";
import { Pending, Rect, Table } from "../../shared/controls";
import { number, t, term } from "../../shared/language";
import { blankUrl, Drawing, whole } from "../pictures";
import { RatesInWords } from "../review/spot";
import { useLive } from "../session";

/** So much of the blank is shown above and below ink that recurs. */
const AROUND_MM = [15, 10];

function Figure({ title, figure, children }: { title: string; figure: string; children: ComponentChildren }) {
  return (
    <section class="card">
      <p class="quiet">{title}</p>
      <p class="figure">{figure}</p>
      <div class="quiet">{children}</div>
    </section>
  );
}

function Figures({ tally: { summary, sure, checked, spot_check, handwriting_check } }: { tally: Tally }) {
  const { read, blank, duplicate, unknown, failed, unread, final_records, provisional_records, incomplete_records } =
    summary;
  const [records, pages] = [
    final_records + provisional_records + incomplete_records,
    read + blank + duplicate + unknown + failed,
  ];
  return (
    <div class="figures">
      <Figure title={t("open-doubts-title")} figure={number(summary.open_doubts + summary.page_doubts)}>
        {t("answers-so-far", { sure, checked })}
      </Figure>
      <Figure title={t("final-records")} figure={t("so-many-of", { count: final_records, all: records })}>
        {t("other-records", { provisional: provisional_records, incomplete: incomplete_records })}
      </Figure>
      <Figure title={t("pages-read")} figure={t("so-many-of", { count: read, all: pages })}>
        {t("other-pages", { blank, duplicate, unknown, failed: Math.max(0, failed - unread), unread })}
      </Figure>
      <Figure title={t("errors-per-10000")} figure={spot_check ? number(spot_check.per_10000) : "–"}>
        {spot_check || handwriting_check ? (
          <RatesInWords marks={spot_check} handwriting={handwriting_check} />
        ) : (
          <a href="#/spot">{t("sample-start")}</a>
        )}
      </Figure>
    </div>
  );
}

function MissedQuestion({ place: { template_id, template, page, size, forms, marks } }: { place: Recurring }) {
  const top = Math.max(0, Math.min(...marks.map(([, y]) => y)) - AROUND_MM[0]);
  const bottom = Math.min(size[1], Math.max(...marks.map(([, y, , height]) => y + height)) + AROUND_MM[1]);
  return (
    <section class="card stack">
      <h2>{t("missed-question")}</h2>
      <p>{t("missed-question-words", { count: forms, number: page + 1, form: template_id })}</p>
      <div class="crop">
        <Drawing
          url={blankUrl({ template, template_page: page })}
          area={whole(size)}
          view={[0, top, size[0], bottom - top]}
          label={t("the-blank")}
        >
          {marks.map((mark, at) => (
            <Rect key={at} box={mark} class="mark outline" />
          ))}
        </Drawing>
      </div>
    </section>
  );
}

function Reasons({ reasons }: { reasons: Tally["reasons"] }) {
  const counts = (Object.entries(reasons) as [Reason, [number, number]][]).sort(([, a], [, b]) => b[0] - a[0]);
  const rows = counts.map(([reason, [open, settled]]) => ({
    key: reason,
    cells: [t(`reason-${reason}`), number(open), number(settled)],
  }));
  if (!rows.length) return null;
  return (
    <section class="card">
      <Table header={[t("doubts-by-reason"), t("count-open"), t("count-settled")]} rows={rows} />
    </section>
  );
}

function Missing({ form: { title, records, fields } }: { form: FormTally }) {
  const lacking = fields.filter(({ missing }) => missing.some(Boolean));
  const rows = lacking.map(({ id, label, missing }) => ({
    key: id,
    cells: [id, label === id ? "" : term(label), ...missing.map((count) => (count ? number(count) : ""))],
  }));
  const header = [
    t("missing-answers"),
    "",
    t("missing-unanswered"),
    t("missing-not-applicable"),
    t("missing-unreadable"),
    t("missing-page"),
  ];
  return (
    <section class="card stack">
      <h2>
        {title}: {t("record-count", { count: records })}
      </h2>
      {rows.length ? <Table header={header} rows={rows} /> : <p class="quiet">{t("no-answers-missing")}</p>}
    </section>
  );
}

export function Overview() {
  const loaded = useLive(() => get("overview"));
  const tally = loaded.data;
  const [unknown, , absent] = tally?.summary.participants ?? [0, 0, 0];
  return (
    <>
      <h1 class="unseen">{t("tab-overview")}</h1>
      {tally ? <Figures tally={tally} /> : <Pending loaded={loaded} />}
      {unknown + absent > 0 && (
        <p class="notice">
          <a href="#/participants">{t("against-the-list", { unknown, absent })}</a>
        </p>
      )}
      {tally?.unclaimed.map((place) => (
        <MissedQuestion key={place.picture} place={place} />
      ))}
      {tally && <Reasons reasons={tally.reasons} />}
      {Object.entries(tally?.forms ?? {}).map(([name, form]) => (
        <Missing key={name} form={form} />
      ))}
    </>
  );
}
