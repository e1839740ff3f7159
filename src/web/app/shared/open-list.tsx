// All that is still open in a study. The home, each step and the results show this one list.

import type { Matter, OpenMatter } from "../replies";
import { t } from "./language";

const WHERE_SETTLED: Record<Matter, string> = {
  "no-form": "forms",
  "broken-forms": "forms",
  "unconfirmed-forms": "forms",
  "no-scans": "scans",
  reading: "scans",
  "folders-away": "scans",
  "new-files": "scans",
  "unread-pages": "scans",
  "changed-forms": "scans",
  doubts: "queue",
  "unknown-pages": "pages",
  "incomplete-records": "records?incomplete=true",
  repeats: "participants?repeated=true",
  nameless: "records?nameless=true",
  "visit-order": "participants",
  erasure: "results",
};

/** The screen for what comes next. */
export function nextScreen(open: OpenMatter[]): string {
  return open.length ? WHERE_SETTLED[open[0].matter] : "results";
}

export function inWords({ matter, count }: OpenMatter): string {
  return t(`open-${matter}`, { count });
}

/** `base` is the study's address, from elsewhere. */
export function OpenList({ open, base = "" }: { open: OpenMatter[]; base?: string }) {
  if (!open.length) return <p class="open-list done">✓ {t("all-done")}</p>;
  return (
    <div class="open-list">
      <strong>{t("still-open")}</strong>
      <ul>
        {open.map((line) => (
          <li key={line.matter} data-matter={line.matter}>
            <a href={`${base}#/${WHERE_SETTLED[line.matter]}`}>{inWords(line)}</a>
          </li>
        ))}
      </ul>
    </div>
  );
}
