// Takes files and folders that are dropped or chosen, and hands them to the program one at a time.

import { address, request } from "../shared/api.js";
import { h, meanwhile } from "../shared/dom.js";

/** A file, with its path inside what was dropped. @typedef {[path: string, file: File]} Dropped */

/** @param {FileSystemEntry} entry @returns {Promise<Dropped[]>} */
async function filesIn(entry) {
  if (entry.isFile) {
    const file = await new Promise((resolve, reject) =>
      /** @type {FileSystemFileEntry} */ (entry).file(resolve, reject),
    );
    return [[entry.fullPath, file]];
  }
  const reader = /** @type {FileSystemDirectoryEntry} */ (entry).createReader();
  /** @returns {Promise<FileSystemEntry[]>} */
  const some = () => new Promise((resolve, reject) => reader.readEntries(resolve, reject));
  const found = [];
  for (let entries = await some(); entries.length; entries = await some())
    for (const inner of entries) found.push(await filesIn(inner));
  return found.flat();
}

/** @param {DataTransfer} transfer @returns {Promise<Dropped[]>} */
async function droppedFiles({ items, files }) {
  const entries = [...items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  return entries.length
    ? (await Promise.all(entries.map(filesIn))).flat()
    : [...files].map((file) => [file.name, file]);
}

/** A button that opens the system's own dialog for files. @param {string} label @param {(files: Dropped[]) => unknown} take @param {boolean} several */
export function fileButton(label, take, several = true) {
  const chosen = () => {
    const files = [...(input.files ?? [])];
    input.value = "";
    return files.length && take(files.map((file) => [file.name, file]));
  };
  /** @type {HTMLInputElement} */
  const input = h("input", { type: "file", multiple: several, hidden: true, onchange: chosen });
  return h("span", {}, h("button", { onclick: () => input.click() }, label), input);
}

/** @param {string} words @param {(files: Dropped[]) => unknown} take @param {HTMLElement[]} buttons */
export function dropZone(words, take, ...buttons) {
  /** @type {HTMLElement} */
  const zone = h(
    "div",
    {
      class: "drop",
      ondragover: () => zone.classList.add("over"),
      ondragleave: () => zone.classList.remove("over"),
      ondrop: async (event) => (zone.classList.remove("over"), take(await droppedFiles(event.dataTransfer))),
    },
    h("strong", {}, words),
    h("div", { class: "row" }, buttons),
  );
  return zone;
}

/** @param {"scans" | "blank" | "list"} kind @param {Dropped[]} files @returns {Promise<{ batch: string, warnings: string[] }>} */
export function upload(kind, files) {
  // The folder is named after the local time, so that scans stay in the order in which they came.
  const now = new Date();
  const batch = `${now.toLocaleString("sv").replaceAll(":", ".")}.${String(now.getMilliseconds()).padStart(3, "0")}`;
  const stay = (/** @type {Event} */ event) => event.preventDefault();
  addEventListener("beforeunload", stay);
  return meanwhile("Copying…", async (say) => {
    const warnings = [];
    for (const [index, [path, body]] of files.entries()) {
      say(`Copying file ${index + 1} of ${files.length}…`);
      warnings.push(
        ...(await (await request(address("upload", { kind, batch, path }), { method: "POST", body })).json()),
      );
    }
    return { batch, warnings };
  }).finally(() => removeEventListener("beforeunload", stay));
}

// A file that misses its zone must not take the page's place.
for (const name of ["dragover", "drop"]) addEventListener(name, (event) => event.preventDefault());
