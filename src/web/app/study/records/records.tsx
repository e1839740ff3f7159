// The list of records.

import type { RecordRow } from "../../replies";
import { get } from "../../shared/api";
import { Input, Pending, Table, TickBox } from "../../shared/controls";
import { say, t } from "../../shared/language";
import { RecordLink, scanName, StatusTag } from "../names";
import { Pager, type ScreenProps } from "../pager";
import { go, linkTo, useLive } from "../session";

function line({ id, name, status, open_doubts, problems }: RecordRow) {
  const open = [open_doubts ? t("doubt-count", { count: open_doubts }) : "", ...problems.map(say)].join(" ");
  return {
    key: id,
    cells: [
      <RecordLink name={name} isBrief />,
      name.visit,
      name.form,
      <StatusTag status={status} />,
      scanName(name.scan),
      open,
    ],
  };
}

export function Records({ query }: ScreenProps) {
  const filter = {
    text: query.get("text") ?? "",
    incomplete: query.has("incomplete"),
    nameless: query.has("nameless"),
  };
  const loaded = useLive(() => get("records", { ...filter, offset: Number(query.get("offset")) }), String(query));
  const rows = loaded.data;
  const header = [t("participant"), t("visit"), t("form"), t("status"), t("first-scan"), t("what-is-open")];
  return (
    <>
      <h1 class="unseen">{t("tab-records")}</h1>
      <div class="row">
        <Input
          type="search"
          size={36}
          placeholder={t("find-by")}
          aria-label={t("find-record")}
          value={filter.text}
          onType={(text) => location.replace(linkTo("records", { ...filter, nameless: false, text }))}
        />
        <TickBox
          label={t("only-with-problem")}
          checked={filter.incomplete}
          onChange={(incomplete) => go("records", { text: filter.text, incomplete })}
        />
        <TickBox
          label={t("only-nameless")}
          checked={filter.nameless}
          onChange={(nameless) => go("records", { nameless })}
        />
      </div>
      {rows ? (
        <section class="card wide">
          {rows.length ? <Table header={header} rows={rows.map(line)} /> : t("no-record-matches")}
        </section>
      ) : (
        <Pending loaded={loaded} />
      )}
      <Pager screen="records" query={query} count={rows?.length ?? 0} />
    </>
  );
}
