// What did not arrive of a drop, and what the program warned of.

import { wordsOf } from "../../shared/api";
import { Notice } from "../../shared/controls";
import { listed, t } from "../../shared/language";
import type { Uploaded } from "./upload";

/** When the program has stopped, every file fails in the same way. */
const NAMES_SHOWN = 8;

export type Report = Omit<Uploaded, "batch">;

function namesByReason({ refused }: Report): Map<string, string[]> {
  const names = new Map<string, string[]>();
  for (const { name, error } of refused) names.set(wordsOf(error), [...(names.get(wordsOf(error)) ?? []), name]);
  return names;
}

export function UploadReport({ uploaded }: { uploaded?: Report }) {
  const line = ([reason, names]: [string, string[]]) => {
    const files = names.length > NAMES_SHOWN ? t("file-count", { count: names.length }) : listed(names);
    return <Notice key={reason} of={`${t("not-added", { files })} ${reason}`} />;
  };
  return (
    <div class="stack" role="alert">
      {uploaded && [...namesByReason(uploaded)].map(line)}
      {uploaded?.warnings.map((warning, at) => (
        <Notice key={at} of={warning} />
      ))}
    </div>
  );
}
