// Erases a participant, a record or a file, after showing what that means.

import { useState } from "preact/hooks";
import type { Erasure } from "../../replies";
import { Notice, Table } from "../../shared/controls";
import { t } from "../../shared/language";
import { GuardedButton, showDialog } from "../../shared/overlays";
import { change } from "../session";

type Subject = { participant: string } | { record: string } | { file_of: string };

const CAUTIONS = ["guessed", "unsettled", "disputed", "beside", "unmatched"] as const;
/** The folder in the study that holds one drop. */
const DROP_FOLDER = /^.*\/scans\/\d{4}-\d\d-\d\d [\d.]{12}\//;

function Preview({ erasure, confirm }: { erasure: Erasure; confirm: () => Promise<unknown> }) {
  const [isErased, setIsErased] = useState(false);
  const { records, decisions, scans, deleted } = erasure;
  const row = ([file, pages]: [string, number[]]) => {
    const fate = deleted.includes(file)
      ? "file-deleted"
      : DROP_FOLDER.test(file)
        ? "file-stays-in-study"
        : "file-stays";
    return { key: file, cells: [file.replace(DROP_FOLDER, ""), pages.join(", "), t(fate)] };
  };
  return (
    <>
      <p>{t("erase-words", { records, pages: Object.values(scans).flat().length, decisions })}</p>
      {CAUTIONS.map((caution) => (
        <Notice key={caution} of={erasure[caution] > 0 && t(`erase-${caution}`, { count: erasure[caution] })} />
      ))}
      <p>{t("erase-scans-words")}</p>
      <Table header={[t("scan"), t("pages"), t("the-file")]} rows={Object.entries(scans).map(row)} />
      <div class="row" role="status">
        {!isErased && (
          <GuardedButton kind="danger" run={() => confirm().then(() => setIsErased(true))}>
            {t("erase-for-good")}
          </GuardedButton>
        )}
        {t(isErased ? "erased" : "erase-is-final")}
      </div>
    </>
  );
}

/** Says whether it was erased. */
export async function erase(title: string, subject: Subject): Promise<boolean> {
  let isErased = false;
  const erasure = await change("erase", { subject });
  async function confirm() {
    await change("erase", { subject, confirmed: true });
    isErased = true;
  }
  await showDialog({ title, size: "medium", content: () => <Preview erasure={erasure} confirm={confirm} /> });
  return isErased;
}
