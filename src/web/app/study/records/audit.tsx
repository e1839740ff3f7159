// The latest decisions, and how many checkers each doubt needs.

import type { Action, Decision } from "../../replies";
import { address, get } from "../../shared/api";
import { Button, Pending, Table, TickBox } from "../../shared/controls";
import { listed, moment, t } from "../../shared/language";
import { useStore } from "../../shared/store";
import { RecordLink, scanName } from "../names";
import { Pager, type ScreenProps } from "../pager";
import { about, change, useLive } from "../session";

/** So many the program sends at a time. */
const AUDIT_ROWS = 300;
/** The values of other decisions about pages are the program's own names for things. */
const WITH_VALUES: Action[] = ["participant", "visit", "rename_visit"];

function what({ action, pending, undone }: Decision): string {
  const words = pending ? t("gave-an-opinion") : t(`action-${action}`);
  return undone ? t("was-undone", { what: words }) : words;
}

function value(row: Decision, which: "old" | "new"): string {
  if (row.pending) return which === "new" ? t("hidden-until-settled") : "";
  return row.field || WITH_VALUES.includes(row.action) ? listed(row[which].split("|")) : "";
}

function Undo({ row: { id, revision, action, undone } }: { row: Decision }) {
  if (undone || action === "undo" || action === "erase") return null;
  return (
    <Button class="link" run={() => change("undo", { id, seen: revision })}>
      {t("undo")}
    </Button>
  );
}

export function DecisionsOn({ record }: { record: string }) {
  const rows = useLive(() => get("audit", { id: record }), record).data;
  const brief = (row: Decision) => ({
    key: row.id,
    cells: [`${row.who}: ${what(row)} ${row.field}`, value(row, "new"), <Undo row={row} />],
  });
  if (!rows?.length) return null;
  return (
    <section class="card" id="decisions">
      <Table header={[t("decision"), t("answer"), ""]} rows={rows.map(brief)} />
    </section>
  );
}

function line(row: Decision) {
  const place = row.field || (row.file && scanName(row.scan));
  return {
    key: row.id,
    cells: [
      moment(row.when),
      row.who,
      row.of && <RecordLink name={row.of} />,
      place,
      what(row),
      value(row, "old"),
      value(row, "new"),
      <Undo row={row} />,
    ],
  };
}

export function Audit({ query }: ScreenProps) {
  const loaded = useLive(() => get("audit", { offset: Number(query.get("offset")) }), String(query));
  const [rows, study] = [loaded.data, useStore(about)];
  const header = [t("when"), t("who"), t("record"), t("question-or-page"), t("decision"), t("before"), t("after"), ""];
  async function set(setting: "two_checkers" | "confirm_handwriting", isOn: boolean) {
    await change("settings", { [setting]: isOn });
    about.set({ ...about.value, [setting]: isOn });
  }
  return (
    <>
      <h1 class="unseen">{t("tab-audit")}</h1>
      <section class="card stack">
        <TickBox
          label={t("needs-two-checkers")}
          checked={study.two_checkers}
          onChange={(isOn) => set("two_checkers", isOn)}
        />
        <p class="quiet">{t("needs-two-checkers-words")}</p>
        <TickBox
          label={t("confirm-all-handwriting")}
          checked={study.confirm_handwriting}
          onChange={(isOn) => set("confirm_handwriting", isOn)}
        />
      </section>
      <section class="card stack">
        <div class="row">
          <h2>{t("latest-decisions")}</h2>
          <a class="button push" href={address("audit.csv")}>
            {t("download-history")}
          </a>
        </div>
        {rows ? (
          <div class="wide">{rows.length ? <Table header={header} rows={rows.map(line)} /> : t("nothing-decided")}</div>
        ) : (
          <Pending loaded={loaded} />
        )}
        <Pager screen="audit" query={query} count={rows?.length ?? 0} size={AUDIT_ROWS} />
      </section>
    </>
  );
}
