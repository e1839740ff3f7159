// Adds a form: from its blank, from filled-in forms, or as one that was used before.

import { useState } from "preact/hooks";
import { get, post } from "../../shared/api";
import { LANGUAGES } from "../../shared/catalogues";
import { Button, Labelled, Notice, Select, SelectThenApply, TickBox, type Choices } from "../../shared/controls";
import { DropZone, FileButton, type Dropped } from "../../shared/files";
import { chooseFolder } from "../../shared/folders";
import { root, within } from "../../shared/frame";
import { formLanguages, language, t } from "../../shared/language";
import { useLoad } from "../../shared/load";
import { meanwhile } from "../../shared/overlays";
import { refresh } from "../session";
import { upload } from "./upload";
import { UploadReport, type Report } from "./upload-report";

const adopt = (source: string) => post("forms/adopt", { source }).then(refresh);

const isPdf = ({ file }: Dropped) => /\.pdf$/i.test(file.name);

/** Each PDF is a form of its own. Pictures are the pages of one. */
function asForms(files: Dropped[]): Dropped[][] {
  const pictures = files.filter((file) => !isPdf(file));
  return [...files.filter(isPdf).map((file) => [file]), ...(pictures.length ? [pictures] : [])];
}

function UsedBefore() {
  const known = useLoad(async () => (within.length ? get("known-forms", {}, root) : [])).data ?? [];
  const [adopted, setAdopted] = useState(0);
  const choices: Choices = known.map(({ source, name, study }) => [
    source,
    study ? t("form-from-study", { form: name, study }) : t("form-specimen", { form: name }),
  ]);
  const take = (source: string) => adopt(source).then(() => setAdopted(adopted + 1));
  return known.length ? (
    <SelectThenApply
      key={adopted}
      label={t("form-used-before")}
      choices={[["", t("form-used-before")], ...choices]}
      value=""
      onChange={take}
    />
  ) : null;
}

export function AddForm({ isFirst }: { isFirst: boolean }) {
  const [chosenLanguage, setLanguage] = useState<string>();
  const [filled, setFilled] = useState(false);
  const [areOneForm, setAreOneForm] = useState(false);
  const [uploaded, setUploaded] = useState<Report>();
  const [troubles, setTroubles] = useState<unknown[]>([]);
  const formLanguage = chosenLanguage ?? LANGUAGES[language.value.code].ocr;

  /** Gives what was refused. */
  async function learn(files: Dropped[]): Promise<Report["refused"]> {
    const { batch, refused } = await upload(filled ? "scans" : "blank", files);
    // A blank form that lacks a page would be learnt as another form.
    if (filled ? refused.length === files.length : refused.length) return refused;
    const name = filled ? t("form") : files[0].file.name.replace(/\.\w+$/, "");
    const wanted = { name, batch, filled, language: formLanguage };
    await meanwhile(t("finding-questions"), () => post("forms/learn", wanted)).catch((error) =>
      setTroubles((before) => [...before, error]),
    );
    return refused;
  }
  async function take(files: Dropped[]) {
    setTroubles([]);
    const refused = [];
    for (const form of filled || areOneForm ? [files] : asForms(files)) refused.push(...(await learn(form)));
    setUploaded({ warnings: [], refused });
    await refresh();
  }
  return (
    <section class="card stack">
      <h2>{t(isFirst ? "add-your-form" : "add-another-form")}</h2>
      <div class="row">
        <Labelled label={t("form-language")}>
          <Select label={t("form-language")} choices={formLanguages()} value={formLanguage} onChange={setLanguage} />
        </Labelled>
        <TickBox label={t("no-blank-left")} checked={filled} onChange={setFilled} />
        {!filled && <TickBox label={t("files-are-one-form")} checked={areOneForm} onChange={setAreOneForm} />}
      </div>
      <DropZone words={t(filled ? "drop-filled" : "drop-blank")} take={take}>
        <FileButton label={t("choose-files")} take={take} several />
      </DropZone>
      <UploadReport uploaded={uploaded} />
      <div role="alert">
        {troubles.map((trouble, at) => (
          <Notice key={at} of={trouble} />
        ))}
      </div>
      <div class="row">
        <span class="quiet">{t("or-take")}</span>
        <UsedBefore />
        <Button run={() => chooseFolder(t("form-folder"), adopt)}>{t("form-from-folder")}</Button>
      </div>
    </section>
  );
}
