// Erases a participant, a record or a file, after showing what that means.

import { post } from "../shared/api.js";
import { counted, dialogHeading, fill, h, openDialog, table } from "../shared/dom.js";
import { reload, session } from "./session.js";

/** @param {string} title @param {{ participant: string } | { record: string } | { file_of: string }} subject @param {() => unknown} after */
export async function erase(title, subject, after = reload) {
  /** @type {(confirmed: boolean) => Promise<import("./types.js").Erasure>} */
  const send = async (confirmed) => (await post("erase", { who: session.who, subject, confirmed })).id;
  const { records, guessed, unsettled, disputed, beside, unmatched, decisions, scans, deleted } = await send(false);
  const rows = Object.entries(scans).map(([file, pages]) => [
    file,
    pages.join(", "),
    deleted.includes(file) ? "Deleted with it" : "Stays",
  ]);
  const pages = Object.values(scans).flat().length;
  const button = h("button", { class: "danger", onclick: confirm }, "Erase for good");
  const ending = h("div", { class: "row", role: "status" }, button, "This cannot be undone.");
  const dialog = openDialog(
    "medium",
    dialogHeading(title),
    h(
      "p",
      {},
      `This erases ${counted(records, "record")} on ${counted(pages, "page")}, with their answers, pictures and paths, and the values of ${counted(decisions, "decision")}. Reading the same scans again does not bring them back.`,
    ),
    guessed > 0 && h("p", { class: "notice" }, `On ${guessed} of them the id is only a guess. Confirm it first.`),
    unsettled > 0 &&
      h(
        "p",
        { class: "notice" },
        `The id is in doubt on ${counted(unsettled, "other record")}, which could be theirs too.`,
      ),
    disputed > 0 &&
      h(
        "p",
        { class: "notice" },
        `${counted(disputed, "other record")} may be theirs: the id is unclear there, or stands beside another. They stay, without this id. Settle them first.`,
      ),
    beside > 0 &&
      h(
        "p",
        { class: "notice" },
        `This erases only part of a record or packet, and leaves ${counted(beside, "page")} that may be somebody else's. Settle it first.`,
      ),
    unmatched > 0 &&
      h(
        "p",
        { class: "notice" },
        `${counted(unmatched, "other page")} in the same files match no form, and stay. Look at them under Pages.`,
      ),
    h("p", {}, "Scans that stay are for you to destroy with the paper. Copy this list, as the study will not keep it."),
    table(["Scan", "Pages", "The file"], rows),
    ending,
  );
  async function confirm() {
    button.disabled = true;
    await send(true).finally(() => (button.disabled = false));
    fill(ending, h("strong", {}, "Erased."), "Exports, backups and copies that were made before still hold the data.");
    dialog.addEventListener("close", after);
  }
}
