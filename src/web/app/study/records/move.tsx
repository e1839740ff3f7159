// Moves a page to another record, which is found by its participant or its scan.

import { useState } from "preact/hooks";
import type { RecordPage, RecordRow, RecordView } from "../../replies";
import { get } from "../../shared/api";
import { Button, Input, Table } from "../../shared/controls";
import { listed, t } from "../../shared/language";
import { useLoad } from "../../shared/load";
import { showDialog } from "../../shared/overlays";
import { recordName, scanName } from "../names";
import { change, go, onPage } from "../session";

function Targets({ record, page, close }: { record: RecordView; page: RecordPage; close: () => void }) {
  const [text, setText] = useState("");
  // Unless somebody searches, it is most likely a neighbour's or that of a record which lacks a page.
  const found = useLoad(
    async () => ({ text, rows: await get("records", { text, incomplete: !text.trim() }) }),
    text,
  ).data;
  const [before, after] = text.trim() ? [] : record.around;
  const rows = [before, after, ...(found?.text === text ? found.rows : [])].filter((row) => row != null);
  const isTarget = (row: RecordRow, at: number) =>
    row.id !== record.id && row.name.form === record.template && rows.findIndex(({ id }) => id === row.id) === at;

  async function moveTo(id: string) {
    await change("decide", onPage(page, "move", id));
    close();
    go("record", { page: page.key });
  }
  const line = (row: RecordRow) => ({
    key: row.id,
    cells: [
      recordName(row.name),
      row === before ? t("scanned-before") : row === after ? t("scanned-after") : scanName(row.name.scan),
      listed(row.page_numbers.map(String)),
      <Button run={() => moveTo(row.id)}>{t("move-here")}</Button>,
    ],
  });
  const targets = rows.filter(isTarget);
  return (
    <>
      <div class="row">
        <Input
          autofocus
          class="grow"
          type="search"
          placeholder={t("find-by")}
          aria-label={t("find-record")}
          value={text}
          onType={setText}
        />
        <Button run={() => moveTo("")}>{t("move-to-new")}</Button>
      </div>
      {targets.length ? (
        <Table header={[t("record"), t("first-scan"), t("has-pages"), ""]} rows={targets.map(line)} />
      ) : (
        <p>{t("no-record-matches")}</p>
      )}
    </>
  );
}

export function move(record: RecordView, page: RecordPage) {
  const title = t("move-title", { number: (page.template_page ?? 0) + 1 });
  return showDialog({
    title,
    size: "medium",
    content: (close) => <Targets record={record} page={page} close={close} />,
  });
}
