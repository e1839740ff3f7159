// Many handwritten numbers at once, each with its reading under it: mend the wrong ones, accept the rest.

import { get, post } from "../shared/api.js";
import { counted, fill, h, isTyping, toast, notice } from "../shared/dom.js";
import { cropOf, drawnOn } from "./pictures.js";
import { change, session } from "./session.js";

/** @typedef {import("./types.js").Field} Field */
/** @typedef {{ field: Field, input: HTMLInputElement, note: HTMLElement, element: HTMLElement }} Tile */

/** Enough of the paper around a field to show writing that runs out of it. */
const AROUND_MM = [6, 4];

/** @param {Field} field @returns {Promise<Tile>} once the crop can be seen, so that nothing is accepted unseen */
async function tile(field) {
  const [x, y, width, height] = field.box;
  const view = [x - AROUND_MM[0], y - AROUND_MM[1], width + 2 * AROUND_MM[0], height + 2 * AROUND_MM[1]];
  const source = await cropOf(field).catch(notice);
  const isSeen = typeof source === "string";
  const input = h("input", {
    value: isSeen ? field.value : "",
    autocomplete: "off",
    spellcheck: "false",
    "aria-label": `${field.label}, ${field.file}, page ${field.number}`,
  });
  const why = field.words.split(": ")[1];
  const note = h("small", { title: why }, why ?? field.label);
  const element = h(
    "div",
    { class: why ? "written unclear" : "written", "data-field": field.field },
    isSeen ? drawnOn(source, field.crop ?? view, [], view) : source,
    input,
    note,
  );
  return { field, input, note, element };
}

/** @returns {Promise<import("./types.js").Screen>} */
export async function handwriting() {
  const [stage, left] = [h("div"), h("span", { class: "push", id: "left" })];
  const acceptButton = h("button", { class: "primary", onclick: accept });
  /** The ids of each screen's decisions. @type {string[][]} */
  const done = [];
  /** @type {Tile[]} */
  let tiles = [];
  let skipped = 0;
  let busy = false;

  /** @param {Tile[]} shown */
  function show(shown) {
    tiles = shown;
    acceptButton.hidden = !tiles.length;
    fill(acceptButton, h("kbd", {}, "Enter"), `Accept ${counted(tiles.length, "reading")}`);
    const grid = h(
      "div",
      { class: "written-grid" },
      tiles.map(({ element }) => element),
    );
    const ending = h(
      "section",
      { class: "card stack empty" },
      h("h2", {}, "No handwriting is left to confirm here"),
      h(
        "p",
        {},
        h("a", { href: "#queue" }, skipped ? `The ${skipped} left empty wait in the queue` : "Go to the queue"),
      ),
    );
    fill(stage, tiles.length ? grid : ending);
    acceptButton.focus();
  }

  async function load() {
    /** @type {{ items: Field[], total: number }} */
    const { items, total } = await get("handwriting", { who: session.who, offset: skipped });
    left.textContent = `${total - skipped} left`;
    show(await Promise.all(items.map(tile)));
  }

  async function save() {
    const filled = tiles.filter(({ input }) => input.value.trim());
    const requests = filled.map(({ field: { page, field, revision }, input }) => ({
      who: session.who,
      page,
      field,
      seen: revision,
      action: "value",
      value: input.value,
    }));
    /** @type {{ id: { Ok?: string, Err?: string }[] }} */
    const { id: outcomes } = await post("decide-each", requests);
    done.push(outcomes.flatMap(({ Ok }) => Ok ?? []));
    skipped += tiles.length - filled.length;
    const refused = filled.filter(({ note }, index) => {
      note.textContent = outcomes[index].Err ?? "";
      note.className = "problem";
      return note.textContent;
    });
    if (!refused.length) return load();
    show(refused);
    refused[0].input.focus();
  }

  async function accept() {
    if (busy || !tiles.length) return;
    busy = true;
    await save().finally(() => (busy = false));
  }

  async function undo() {
    const ids = done.pop();
    if (!ids) return toast("There is nothing to undo here. Any answer can be corrected in its record.");
    for (const id of ids) await change("undo", { id });
    skipped = 0;
    await load();
  }

  /** @param {KeyboardEvent} event */
  function onKey(event) {
    // A held key must not accept screen after screen, nor the Enter that ends a correction this one.
    if (event.key === "Enter" && (event.repeat || isTyping(event))) {
      event.preventDefault();
      return acceptButton.focus();
    }
    if (event.key === "Enter" && event.target === document.body) return accept();
    return event.key.toUpperCase() === "Z" && !event.repeat && !isTyping(event) && undo();
  }

  await load();
  const element = h(
    "div",
    { class: "stack" },
    h(
      "div",
      { class: "row" },
      h("h1", {}, "Handwriting"),
      h("span", { class: "quiet" }, "Mend the wrong ones. Empty one to leave it for the queue."),
      left,
      h("button", { onclick: undo }, h("kbd", {}, "Z"), "Undo"),
      acceptButton,
    ),
    stage,
  );
  return { element, onKey, onShown: () => acceptButton.focus() };
}
