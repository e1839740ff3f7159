// What needs attention, the download, and each form's scores.

import { useState } from "preact/hooks";
import type { FormResults, Results as Listing, ScoreTally } from "../../replies";
import { get, post } from "../../shared/api";
import { Button, Pending, Rect, Table } from "../../shared/controls";
import { chooseFolder } from "../../shared/folders";
import { number, say, t, term } from "../../shared/language";
import { OpenList } from "../../shared/open-list";
import { meanwhile } from "../../shared/overlays";
import { useStore } from "../../shared/store";
import { RecordLink } from "../names";
import { standing, useLive } from "../session";
import { Downloads } from "./downloads";
import { ScoreRows } from "./score-rows";

const PLOT = { width: 240, height: 64 };
/** More would push the download out of sight. */
const ALERTS_SHOWN = 5;

function Attention({ attention }: Pick<Listing, "attention">) {
  const [showsAll, setShowsAll] = useState(false);
  const shown = showsAll ? attention : attention.slice(0, ALERTS_SHOWN);
  const rows = shown.map(([name, alerts]) => ({
    key: name.id,
    cells: [<RecordLink name={name} />, alerts.map(say).join("; ")],
  }));
  return (
    <section class="card stack heed">
      <h2>{t("need-attention", { count: attention.length })}</h2>
      <Table header={[t("record"), t("answer")]} rows={rows} />
      {shown.length < attention.length && (
        <p>
          <Button run={() => setShowsAll(true)}>{t("show-all", { count: attention.length })}</Button>
        </p>
      )}
    </section>
  );
}

function Plot({ score: { label, count, withheld, mean, sd, span, bins } }: { score: ScoreTally }) {
  const [{ width, height }, tallest] = [PLOT, Math.max(1, ...bins)];
  const [step, [low, high]] = [width / bins.length, span.map((end) => number(end))];
  const facts = [
    t("score-count", { count }),
    count && t("score-mean", { mean: number(mean) }),
    count > 1 && t("score-sd", { sd: number(sd) }),
    withheld && t("score-withheld", { count: withheld }),
  ];
  return (
    <div class="stack score-plot">
      <h3>{term(label)}</h3>
      <p class="quiet">{facts.filter(Boolean).join(" · ")}</p>
      <svg
        class="plot"
        viewBox={`0 -4 ${width} ${height + 20}`}
        role="img"
        aria-label={t("plot-counts", { low, high, counts: bins.join(", ") })}
      >
        {bins.map((own, at) => (
          <Rect
            key={at}
            box={[at * step + 1, height * (1 - own / tallest), step - 2, (height * own) / tallest]}
            rx={1.5}
          />
        ))}
        <line x2={width} y1={height} y2={height} />
        <text y={height + 13}>{low}</text>
        <text x={width} y={height + 13} text-anchor="end">
          {high}
        </text>
      </svg>
    </div>
  );
}

function FormScores({ form: { name, title, records, not_final, scores } }: { form: FormResults }) {
  return (
    <section class="card stack">
      <h2>
        {title || name}: {t("record-count", { count: records })}
      </h2>
      {not_final > 0 && <p class="quiet">{t("rest-on-guesses", { count: not_final })}</p>}
      <div class="tiles">
        {scores.map((score) => (
          <Plot key={score.id} score={score} />
        ))}
      </div>
      <ScoreRows form={name} />
    </section>
  );
}

function Backup() {
  const [made, setMade] = useState<string>();
  const save = async (folder: string) => setMade(await meanwhile(t("backing-up"), () => post("backup", { folder })));
  return (
    <section class="card row">
      <Button run={() => chooseFolder(t("backup-folder"), save)}>{t("back-up")}</Button>
      <span class="path" role="status">
        {made ? t("backed-up", { folder: made }) : t("back-up-words")}
      </span>
    </section>
  );
}

export function Results() {
  const [loaded, now] = [useLive(() => get("results")), useStore(standing).data];
  const { attention = [], forms = [] } = loaded.data ?? {};
  return (
    <>
      <h1 class="unseen">{t("step-results")}</h1>
      <section class="card">{now && <OpenList open={now.open} />}</section>
      {attention.length > 0 && <Attention attention={attention} />}
      {forms.length > 0 && <Downloads />}
      {!loaded.data ? <Pending loaded={loaded} /> : !forms.length && <p class="card empty">{t("no-results-yet")}</p>}
      {forms.map((form) => (
        <FormScores key={form.name} form={form} />
      ))}
      <Backup />
    </>
  );
}
