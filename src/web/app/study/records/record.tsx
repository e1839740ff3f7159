// One record, with its pages, answers and scores.

import { useState } from "preact/hooks";
import type { Action, FieldView, RecordPage, RecordView, Role } from "../../replies";
import { get } from "../../shared/api";
import { Button, Form, Input, Labelled, Notice, Pending, Rect, Table } from "../../shared/controls";
import { say, t, term, type PlainId } from "../../shared/language";
import { GuardedButton } from "../../shared/overlays";
import { answerInWords, owner, scanName, scoreInWords, shortName, StatusTag, whyWithheld } from "../names";
import type { ScreenProps } from "../pager";
import { Drawing, pageUrl, Ring, whole } from "../pictures";
import { correct } from "../review/field-card";
import { change, go, linkTo, onPage, useLive } from "../session";
import { DecisionsOn } from "./audit";
import { erase } from "./erase";
import { move } from "./move";

const ROLES: Role[] = ["participant", "visit"];
const SIGNS = { sure: "", review: " ?", checked: " ✓" };
/** About the width of one of a caption's letters. */
const LETTER_MM = 1.7;

function Reading({ field }: { field: FieldView }) {
  const [[x, y, width], hasOptions] = [field.box, field.options.length > 0];
  const chosen = field.options.filter(({ value }) => field.value.split("|").includes(value));
  const text = `${shortName(field)}${hasOptions ? `: ${field.value || "–"}` : ""}${SIGNS[field.status]}`;
  return (
    <g class="clickable" onClick={() => correct(field)}>
      <Rect box={field.box} class={hasOptions ? "mark" : `mark outline ${field.status}`} margin={0.8} />
      {chosen.map(({ value, box }) => (
        <Rect key={value} box={box} class={`mark chosen ${field.status}`} rx={1} margin={1.2} />
      ))}
      <text
        class={`caption ${field.status}`}
        x={Math.min(x + width + 2.5, field.size[0] - LETTER_MM * text.length)}
        y={hasOptions ? y + 2.8 : y - 1.5}
      >
        {text}
      </text>
    </g>
  );
}

function PageOf({ record, page }: { record: RecordView; page: RecordPage }) {
  const size = page.placed ? page.fields[0]?.size : undefined;
  const leaveOut = () => change("decide", onPage(page, "dismiss")).then(() => go("pages", { outcomes: "dismissed" }));
  const undo = () => change("undo", { id: page.undo }).then(() => go("record", { page: page.key }));
  return (
    <section class="card stack">
      <div class="row">
        <h2>{t("page-number", { number: (page.template_page ?? 0) + 1 })}</h2>
        <span class="quiet">{scanName(page.scan)}</span>
        <span class="row push">
          <Button run={() => move(record, page)}>{t("move-page")}</Button>
          <Button run={leaveOut}>{t("leave-page-out")}</Button>
          {page.undo && <Button run={undo}>{t("undo-page-decision")}</Button>}
        </span>
      </div>
      {size ? (
        <Drawing url={pageUrl(page.key, `${page.template} ${page.revision}`)} area={whole(size)}>
          {page.remarks.map(({ area }, at) => (
            <Ring key={at} area={area} />
          ))}
          {page.fields.map((field) => (
            <Reading key={field.field} field={field} />
          ))}
        </Drawing>
      ) : (
        <Drawing url={pageUrl(page.key)} />
      )}
    </section>
  );
}

/** Whose form it is, which a checker can say even if the form has no such field. */
function Identity({ record }: { record: RecordView }) {
  const [typed, setTyped] = useState<{ participant?: string; visit?: string }>({});
  const [isWhoDisputed, isVisitDisputed] = record.disputed;
  // What is in dispute must be typed or clicked, and cannot be confirmed out of habit.
  const participant = typed.participant ?? (isWhoDisputed ? "" : (record.participant ?? ""));
  const visit = typed.visit ?? (isVisitDisputed ? "" : (record.visit ?? ""));
  const needsOwner = record.needs_owner || isWhoDisputed;
  async function save() {
    const page = { ...record.pages[0] };
    if (needsOwner || participant !== (record.participant ?? ""))
      page.revision = await change("decide", onPage(page, "participant", participant));
    if (isVisitDisputed || visit !== (record.visit ?? "")) await change("decide", onPage(page, "visit", visit));
    setTyped({});
  }
  return (
    <>
      <Form class="identity" onSubmit={save}>
        <Labelled label={t("participant")}>
          <Input
            required={isWhoDisputed}
            value={participant}
            onType={(text) => setTyped({ ...typed, participant: text })}
          />
        </Labelled>
        <Labelled label={t("visit")}>
          <Input required={isVisitDisputed} value={visit} onType={(text) => setTyped({ ...typed, visit: text })} />
        </Labelled>
        <button>{t(needsOwner || isVisitDisputed ? "confirm" : "save")}</button>
      </Form>
      <Notice of={record.problems.map(say).join(" ")} />
      <Claims record={record} take={(role, value) => setTyped({ ...typed, [role]: value })} />
    </>
  );
}

/** Who says what, where they disagree. A click takes that id, which is then still to be confirmed. */
function Claims({ record, take }: { record: RecordView; take: (role: Role, value: string) => void }) {
  const rows = ROLES.flatMap((role, at) =>
    (record.disputed[at] ? record.claims[at] : []).map(({ source, value }) => [
      t(role),
      value === null ? (
        t("somebody-withdrawn")
      ) : (
        <Button class="link" run={() => take(role, value)}>
          {value}
        </Button>
      ),
      t(`source-${source}`),
    ]),
  );
  return rows.length ? (
    <Table header={[t("in-dispute"), "", t("according-to")]} rows={rows.map((cells, key) => ({ key, cells }))} />
  ) : null;
}

function Summary({ record }: { record: RecordView }) {
  const ruling = (label: PlainId, action: Action) => (
    <GuardedButton key={action} kind="" run={() => change("decide", onPage(record.pages[0], action))}>
      {t(label)}
    </GuardedButton>
  );
  const scores = record.scores.map((score) => ({
    key: score.id,
    cells: [
      term(score.label || score.id),
      <span data-score={score.id}>{whyWithheld(score) ?? scoreInWords(score)}</span>,
    ],
  }));
  return (
    <section class="card stack">
      <div class="row">
        <h1>{owner(record.name)}</h1>
        <StatusTag status={record.status} />
      </div>
      <p class="quiet">{[record.visit, record.template].filter(Boolean).join(" · ")}</p>
      {record.alerts.map((alert) => (
        <p key={alert.english} class="notice heed">
          {say(alert)}
        </p>
      ))}
      <Identity record={record} />
      {record.may_be_confirmed &&
        ruling(record.pages.length > 1 ? "pages-belong-together" : "form-of-its-own", "confirm")}
      {record.may_be_lost && ruling("lost-for-good", "lost")}
      {record.open_doubts > 0 && <a href={linkTo("queue", { record: record.id })}>{t("settle-its-doubts")}</a>}
      {scores.length > 0 && <Table header={[t("score"), ""]} rows={scores} />}
    </section>
  );
}

function Answers({ fields }: { fields: FieldView[] }) {
  const row = (field: FieldView) => ({
    key: `${field.page} ${field.field}`,
    cells: [
      <Button class="link" title={term(field.label)} run={() => correct(field)}>
        {shortName(field)}
      </Button>,
      answerInWords(field),
      <StatusTag status={field.status} />,
    ],
  });
  return (
    <section class="card">
      <Table header={[t("question"), t("answer"), ""]} rows={fields.map(row)} />
    </section>
  );
}

function Whole({ record }: { record: RecordView }) {
  const [first] = record.pages;
  const eraseThenLeave = async (...what: Parameters<typeof erase>) => (await erase(...what)) && go("records");
  return (
    <div class="two-columns record">
      <div class="stack">
        {record.pages.map((page) => (
          <PageOf key={page.key} record={record} page={page} />
        ))}
      </div>
      <div class="stack side">
        <Summary record={record} />
        <DecisionsOn record={record.id} />
        <Answers fields={record.pages.flatMap((page) => page.fields)} />
        <div class="row">
          <Button run={() => eraseThenLeave(t("erase-record-title"), { record: record.id })}>
            {t("erase-record")}
          </Button>
          <Button run={() => eraseThenLeave(t("take-out-title", { file: first.scan.file }), { file_of: first.key })}>
            {t("take-out-file")}
          </Button>
        </div>
      </div>
    </div>
  );
}

export function RecordScreen({ query }: ScreenProps) {
  const asked = String(query);
  const loaded = useLive(
    async () => ({ asked, record: await get("record", { id: query.get("id") ?? "", page: query.get("page") ?? "" }) }),
    asked,
  );
  if (loaded.data?.asked === asked) return <Whole key={loaded.data.record.id} record={loaded.data.record} />;
  return (
    <>
      <h1 class="unseen">{t("tab-records")}</h1>
      <Pending loaded={loaded} />
    </>
  );
}
