// Chooses a folder on the machine that ticksheet runs on.

import { get } from "./api.js";
import { counted, dialogHeading, fill, h, notice, openDialog } from "./dom.js";

/** @typedef {{ path: string, name: string }} Folder */

/** @param {string} title @param {(path: string) => Promise<unknown>} take whose error is shown, and keeps the dialog open */
export async function chooseFolder(title, take) {
  const input = h("input", { class: "grow", "aria-label": "Folder" });
  const [places, list, note] = [
    h("div", { class: "row" }),
    h("div", { class: "folders" }),
    h("div", { role: "status" }),
  ];
  const link = (/** @type {Folder} */ { path, name }) => h("button", { onclick: () => show(path) }, name);
  const complain = (/** @type {unknown} */ error) => fill(note, notice(error));
  /** @param {string} path */
  async function show(path) {
    /** @type {{ path: string, parent: string | null, places: Folder[], folders: Folder[], files: number } | void} */
    const here = await get("folders", { path }).catch(complain);
    if (!here) return;
    input.value = here.path;
    fill(places, here.parent !== null && link({ path: here.parent, name: "↑ Up" }), here.places.map(link));
    fill(list, here.folders.map(link));
    fill(note, `Here: ${counted(here.files, "file")} and ${counted(here.folders.length, "folder")}.`);
    if (!dialog.contains(document.activeElement)) choose.focus();
  }
  const typed = () => input.value.trim().replace(/^"(.*)"$/, "$1");
  const accept = () =>
    get("folders", { path: typed() })
      .then((here) => take(here.path))
      .then(() => dialog.close(), complain);
  const choose = h("button", { class: "primary", onclick: accept }, "Choose this folder");
  const go = (/** @type {Event} */ event) => (event.preventDefault(), show(typed()));
  const dialog = openDialog(
    "medium",
    dialogHeading(title),
    h("form", { class: "row", onsubmit: go }, input, h("button", {}, "Go")),
    places,
    list,
    note,
    h("div", { class: "row" }, choose),
  );
  await show("");
}
