// Hands files to the program one at a time.

import type { Replies } from "../../replies";
import { address, request } from "../../shared/api";
import type { Dropped } from "../../shared/files";
import { t } from "../../shared/language";
import { meanwhile } from "../../shared/overlays";

export interface Uploaded {
  batch: string;
  warnings: Replies["upload"];
  /** A file that is refused does not hold up those after it. */
  refused: { name: string; error: unknown }[];
}

/** Its folder is named after the local time, so that scans stay in the order in which they came. */
function batchName(now: Date): string {
  return `${now.toLocaleString("sv").replaceAll(":", ".")}.${String(now.getMilliseconds()).padStart(3, "0")}`;
}

export function upload(kind: "scans" | "blank" | "list", files: Dropped[]): Promise<Uploaded> {
  const uploaded: Uploaded = { batch: batchName(new Date()), warnings: [], refused: [] };
  const stay = (event: Event) => event.preventDefault();
  addEventListener("beforeunload", stay);
  return meanwhile(t("copying"), async (tell) => {
    for (const [index, { path, file }] of files.entries()) {
      tell(t("copying-file", { number: index + 1, count: files.length }));
      try {
        const reply = await request(address("upload", { kind, batch: uploaded.batch, path, messages: true }), {
          method: "POST",
          body: file,
        });
        uploaded.warnings.push(...(await reply.json()));
      } catch (error) {
        uploaded.refused.push({ name: file.name, error });
      }
    }
    return uploaded;
  }).finally(() => removeEventListener("beforeunload", stay));
}
