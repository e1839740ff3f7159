// Pictures and words for what a page's answers do not account for.

import { address } from "../shared/api.js";
import { attempt, h, isTyping, notice, rect } from "../shared/dom.js";
import { drawnOn, picture } from "./pictures.js";

/** @typedef {import("./types.js").Remark} Remark */
/** @typedef {import("./card.js").Command} Command */

/** Without its folders. @param {string} file @param {number} number */
export function scanName(file, number) {
  return `${file.split(/[/\\]/).at(-1)}, page ${number}`;
}

/** It stands clear of the ink, so that it hides none. @param {number[]} area */
export function ring(area) {
  return rect(area, { class: "remark", rx: 1 }, 1);
}

/** A new reading numbers the remarks anew, so the area is part of the address. @param {Remark} remark @param {number[]} [view] */
export function pictureOf({ page, number, area, picture: shown }, view = shown) {
  return picture(address("remark", { page, offset: number, area: String(shown) })).then(
    (source) => drawnOn(source, shown, [ring(area)], view),
    notice,
  );
}

/** @param {Remark} remark */
export function commentOf({ kind, text }) {
  return (
    kind === "comment" &&
    h("p", { class: "notice comment" }, h("strong", {}, "Comment in the file: "), h("bdi", {}, text || "(no text)"))
  );
}

/** @param {{ template: string, template_page: number, size: number[] }} doubt @param {SVGElement[]} shapes @param {number[]} view */
export async function onBlank({ template, template_page, size }, shapes, view = [0, 0, ...size]) {
  const blank = await picture(address("blank", { template, offset: template_page }));
  const drawing = drawnOn(blank, [0, 0, ...size], shapes, view);
  drawing.setAttribute("aria-label", "The blank form");
  return drawing;
}

/** @param {Command[]} commands */
export function buttons(commands) {
  return commands.map(({ key, label, run }) =>
    h("button", { class: key === "Enter" && "primary", onclick: run }, h("kbd", {}, key), label),
  );
}

/** @param {Command[]} commands @param {KeyboardEvent} event */
export function runKey(commands, event) {
  if (event.repeat || event.isComposing || event.ctrlKey || event.metaKey || isTyping(event)) return;
  const onControl = event.target instanceof Element && event.target.matches("a, button:focus-visible");
  const letter = /^[a-z]$/i.test(event.key) ? event.key.toUpperCase() : event.code.replace(/^Key/, "");
  const key = event.key === "Enter" ? !onControl && "Enter" : letter;
  const command = commands.find((command) => command.key === key);
  if (!command) return;
  event.preventDefault();
  attempt(command.run);
}
