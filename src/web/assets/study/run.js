// Takes a checker through a list of doubts, one card at a time, with skip and undo.

import { Conflict, get } from "../shared/api.js";
import { fill, h, isTyping, toast } from "../shared/dom.js";
import { card, inWords } from "./card.js";
import { pageCard } from "./page-card.js";
import { cropOf } from "./pictures.js";
import { change, decideField } from "./session.js";
import { sharedCard } from "./shared-card.js";

/** @typedef {import("./types.js").Field} Field */
/** @typedef {Field | import("./types.js").PageDoubt | import("./types.js").SharedDoubt} Item */
/** @typedef {{ save: (decide: () => Promise<string>, ...words: import("../shared/dom.js").Child[]) => Promise<void>, commands: import("./card.js").Command[] }} Handlers */

const LOADED_AHEAD = 4;

/**
 * @param {{ load: (skipped: number) => Promise<{ items: Item[], total: number }>, ending: () => Node, blind?: boolean }} source
 * @returns {Promise<import("./types.js").Screen & { progress: HTMLElement }>}
 */
export async function run({ load, ending, blind = false }) {
  const [stage, last, progress] = [
    h("div"),
    h("p", { class: "quiet", role: "status" }),
    h("span", { class: "row push" }),
  ];
  /** @type {{ id: string, field?: Field }[][]} */
  const done = [];
  /** @type {Item[]} */
  let items = [];
  /** @type {import("./types.js").Screen | null} */
  let current = null;
  let total = 0;
  let skipped = 0;

  /** @returns {Promise<void>} */
  async function next() {
    current = null;
    if (!items.length) ({ items, total } = await load(skipped));
    const [item] = items;
    for (const ahead of items.slice(1, LOADED_AHEAD)) if ("field" in ahead) cropOf(ahead).catch(() => {});
    fill(
      progress,
      h("span", { id: "left" }, `${total} left`),
      h("progress", { value: done.length, max: done.length + total || 1, "aria-label": "Progress" }),
    );
    if (!item) {
      const again =
        skipped > 0 &&
        h(
          "p",
          {},
          h(
            "button",
            { class: "primary", onclick: () => ((skipped = 0), next()) },
            `Show the ${skipped} that you skipped`,
          ),
        );
      return fill(
        stage,
        h(
          "section",
          { class: "card stack empty" },
          again || ending(),
          done.length > 0 && h("p", {}, h("button", { onclick: undo }, h("kbd", {}, "Z"), "Undo")),
        ),
      );
    }
    current = await cardFor(item);
    fill(stage, current.element);
    current.onShown?.();
  }

  /** @param {Item} item */
  function cardFor(item) {
    const commands = [
      { key: "S", label: "Skip", run: skip },
      { key: "Z", label: "Undo", run: undo },
    ];
    if (!("field" in item))
      return item.kind === "page" ? pageCard(item, { save, commands }) : sharedCard(item, { save, commands });
    if (item.line.length > 1)
      commands.unshift({
        key: "L",
        label: `Accept all ${item.line.length} rows on the line`,
        run: () => acceptLine(item),
      });
    return card(item, { decide: (action, value) => decide(item, action, value), commands, blind });
  }

  /** A decision about pages can settle or bring other doubts, so the list is loaded anew. @type {Handlers["save"]} */
  async function save(decide, ...words) {
    if (!current) return;
    current = null;
    try {
      done.push([{ id: await decide() }]);
      fill(last, words, " Z takes it back.");
    } finally {
      items = [];
      await next();
    }
  }

  /** @param {Field} field @param {string} action @param {string} value */
  async function decide(field, action, value) {
    try {
      done.push([{ id: await decideField(field, blind ? "spot" : action, value), field }]);
      last.textContent = `Saved ${field.field}: ${inWords(field, value, action)}. Z takes it back.`;
      // The other rows of a line were listed with this one in them.
      items = field.line.length ? [] : items.filter((item) => item !== field);
      total -= 1;
    } catch (error) {
      if (!(error instanceof Conflict)) throw error;
      toast(error.message, true);
      items = [];
    }
    await next();
  }

  /** Each row is a decision of its own, and one undo takes them all back. @param {Field} field */
  async function acceptLine(field) {
    /** @type {{ id: string, field: Field }[]} */
    const rows = [];
    current = null;
    try {
      for (const row of field.line) {
        const same = { ...field, field: row.field, revision: row.revision };
        rows.push({ id: await decideField(same, "value", row.value), field: same });
      }
      last.textContent = `Saved ${rows.length} rows. Z takes them back.`;
    } finally {
      if (rows.length) done.push(rows);
      items = [];
      await next();
    }
  }

  function skip() {
    items.shift();
    skipped += 1;
    return next();
  }

  async function undo() {
    const taken = done.pop();
    if (!taken) return toast("There is nothing to undo here. Any answer can be corrected in its record.");
    for (const { id } of taken) await change("undo", { id });
    const [{ field }] = taken;
    if (!field || field.line.length) items = [];
    else {
      const { revision } = await get("field", { page: field.page, field: field.field });
      items.unshift({ ...field, revision });
      total += 1;
    }
    last.textContent = `Took back ${taken.map((row) => row.field?.field ?? "the last decision").join(", ")}.`;
    await next();
  }

  /** @param {KeyboardEvent} event */
  function onKey(event) {
    if (current) return current.onKey?.(event);
    return !items.length && event.key.toUpperCase() === "Z" && !event.repeat && !isTyping(event) && undo();
  }

  await next();
  return { element: h("div", { class: "stack" }, stage, last), progress, onKey, onShown: () => current?.onShown?.() };
}
