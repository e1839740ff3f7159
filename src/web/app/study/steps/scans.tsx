// Where the scans are, and how they were made.

import { useState } from "preact/hooks";
import type { Options, Plan, Scans as Listing, SourceView } from "../../replies";
import { get, post } from "../../shared/api";
import { Button, Notice, Pending, TickBox } from "../../shared/controls";
import { DropZone, FileButton, type Dropped } from "../../shared/files";
import { chooseFolder } from "../../shared/folders";
import { listed, t } from "../../shared/language";
import { useStore } from "../../shared/store";
import { refresh, standing, useOwn } from "../session";
import { IdsInNames } from "./ids-in-names";
import { Reading } from "./reading";
import { upload, type Uploaded } from "./upload";
import { UploadReport } from "./upload-report";

const plan = (changes: Partial<Plan>) => post("plan", changes).then(refresh);

function ownOptions({ two_sided, form_per_file, packet, id_pattern }: Options): string {
  const parts = [
    two_sided && t("own-two-sided"),
    form_per_file && t("own-form-per-file"),
    packet && t("own-packet"),
    t(id_pattern ? "own-ids" : "own-no-ids"),
  ];
  return t("own-settings", { settings: listed(parts.filter((part) => typeof part === "string")) });
}

function Source({
  source: { folder, is_own, files, problem, own_options },
  forget,
}: {
  source: SourceView;
  forget: () => unknown;
}) {
  return (
    <div class="row">
      {problem ? (
        <Notice of={t("folder-cannot-be-reached", { folder })} />
      ) : (
        <span class="path">
          {is_own ? t("files-copied", { count: files }) : t("files-in", { count: files, folder })}
        </span>
      )}
      {own_options && <span class="quiet">{ownOptions(own_options)}</span>}
      {!is_own && (
        <Button class="link" run={forget}>
          {t("forget-folder")}
        </Button>
      )}
    </div>
  );
}

function Places({
  scans: {
    sources,
    plan: { folders },
  },
}: {
  scans: Listing;
}) {
  const [uploaded, setUploaded] = useState<Uploaded>();
  const take = (files: Dropped[]) => upload("scans", files).then(setUploaded).then(refresh);
  const add = (folder: string) => plan({ folders: [...new Set([...folders, folder])] });
  return (
    <section class="card stack">
      <h2>{t("filled-in-forms")}</h2>
      <DropZone words={t("drop-scans")} take={take}>
        <FileButton label={t("choose-files")} take={take} several />
        <Button run={() => chooseFolder(t("scans-folder"), add)}>{t("choose-scans-folder")}</Button>
      </DropZone>
      <UploadReport uploaded={uploaded} />
      {sources.map((source) => (
        <Source
          key={source.folder}
          source={source}
          forget={() => plan({ folders: folders.filter((other) => other !== source.folder) })}
        />
      ))}
    </section>
  );
}

function Questions({ scans }: { scans: Listing }) {
  const { plan: now, forms, expected, first_expected } = scans;
  const [uploaded, setUploaded] = useState<Uploaded>();
  const takeList = (files: Dropped[]) => upload("list", files).then(setUploaded).then(refresh);
  const ids = [...first_expected, ...(expected > first_expected.length ? ["…"] : [])].join(", ");
  return (
    <section class="card stack">
      <h2>{t("about-these-scans")}</h2>
      <TickBox label={t("both-sides")} checked={now.two_sided} onChange={(two_sided) => plan({ two_sided })} />
      <TickBox
        label={t("form-per-file")}
        checked={now.form_per_file}
        onChange={(form_per_file) => plan({ form_per_file })}
      />
      {forms.length > 1 && (
        <TickBox
          label={t("forms-lie-together", { forms: forms.join(" → ") })}
          checked={now.packet}
          onChange={(packet) => plan({ packet })}
        />
      )}
      <IdsInNames scans={scans} />
      <h3>{t("list-of-ids")}</h3>
      <p class="quiet">{t("list-of-ids-words")}</p>
      <div class="row">
        <FileButton label={t(expected ? "replace-list" : "add-list")} take={takeList} />
        {expected > 0 && t("ids-listed", { count: expected, ids })}
      </div>
      <UploadReport uploaded={uploaded} />
    </section>
  );
}

export function Scans() {
  // The folders are listed again only when files have come or gone, since a share may be slow.
  const now = useStore(standing).data;
  const onDisk = JSON.stringify(
    now?.open.filter(({ matter }) => ["new-files", "folders-away", "reading"].includes(matter)),
  );
  const loaded = useOwn(() => get("scans"), onDisk);
  const scans = loaded.data;
  return (
    <>
      <h1>{t("step-scans")}</h1>
      {scans?.forms.length === 0 && (
        <Notice of={t("no-form-yet")}>
          <a href="#/forms">{t("add-your-form")}</a>
        </Notice>
      )}
      {scans ? (
        <div class="halves">
          <div class="stack">
            <Places scans={scans} />
            {now && <Reading scans={scans} now={now} />}
          </div>
          <Questions scans={scans} />
        </div>
      ) : (
        <Pending loaded={loaded} />
      )}
    </>
  );
}
