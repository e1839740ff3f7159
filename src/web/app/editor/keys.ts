// All that the pointer does on the page, by keyboard.

import { isTyping } from "../shared/commands";
import { acceptOffer, findAlike } from "./alike";
import { moveSelection, removeSelection, stretchSelection } from "./changes";
import { save } from "./file";
import { partsOf, type Part } from "./geometry";
import { edit, isSelected, page, redo, redraw, selectedFields, showPage, state, undo } from "./model";
import { changeTool, drawByKey, tool, TOOLS } from "./tools";
import { revealSelection, view, zoomBy } from "./view";

type Action = () => unknown;

const ARROWS: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};
/** The fine step is about one dot of a scan. */
const NUDGE_MM = { fine: 0.1, fast: 1 };

function hasControl(event: KeyboardEvent): boolean {
  return event.ctrlKey || event.metaKey;
}

function choose(parts: Part[], isAdding: boolean) {
  state.selection = new Set(isAdding ? [...state.selection, ...parts] : parts);
  redraw();
  revealSelection();
}

function stepField(step: 1 | -1, isAdding: boolean) {
  const { fields } = page();
  const from = selectedFields().at(step > 0 ? -1 : 0);
  const next = from ? fields.at((fields.indexOf(from) + step) % fields.length) : fields.at(step > 0 ? 0 : -1);
  if (next) choose(partsOf(next), isAdding);
}

function stepOption(isAdding: boolean) {
  const parts = selectedFields().flatMap(partsOf);
  const next = (parts.findLastIndex(isSelected) + 1) % parts.length;
  if (parts.length) choose([parts[next]], isAdding);
}

function nudge(event: KeyboardEvent) {
  const [dx, dy] = ARROWS[event.key].map((sign) => sign * (event.shiftKey ? NUDGE_MM.fast : NUDGE_MM.fine));
  const change = hasControl(event) ? stretchSelection : moveSelection;
  edit(() => change(dx, dy));
  revealSelection();
}

function putDown() {
  if (state.offer) return acceptOffer(state.offer);
  drawByKey();
  revealSelection();
}

function letGo() {
  state.selection.clear();
  state.offer = null;
  tool.name = "select";
  redraw();
}

function controlActions({ shiftKey }: KeyboardEvent): Record<string, Action> {
  return { Z: shiftKey ? redo : undo, Y: redo };
}

function plainActions({ shiftKey }: KeyboardEvent): Record<string, Action> {
  return {
    ...Object.fromEntries(TOOLS.map(({ name, key }) => [key, () => changeTool({ name })])),
    ENTER: putDown,
    ESCAPE: letGo,
    DELETE: () => edit(removeSelection),
    BACKSPACE: () => edit(removeSelection),
    N: () => stepField(1, shiftKey),
    P: () => stepField(-1, shiftKey),
    O: () => stepOption(shiftKey),
    F: findAlike,
    PAGEDOWN: () => showPage(state.page + 1),
    PAGEUP: () => showPage(state.page - 1),
    "+": () => zoomBy(1),
    "-": () => zoomBy(-1),
  };
}

/** While something is being typed in a cell, Ctrl Z is the text box's own. */
function tableAction(event: KeyboardEvent): Action | undefined {
  const { value, dataset } = event.target as HTMLInputElement;
  const isBeingTyped = dataset.kept !== undefined && dataset.kept !== value;
  return hasControl(event) && !isBeingTyped ? controlActions(event)[event.key.toUpperCase()] : undefined;
}

function actionFor(event: KeyboardEvent): Action | undefined {
  const key = event.key.toUpperCase();
  const target = event.target as HTMLElement;
  if (hasControl(event) && key === "S") return save;
  if (event.defaultPrevented || document.querySelector("dialog[open]")) return undefined;
  if (view() === "table") return tableAction(event);
  if (isTyping(event)) return key === "ESCAPE" ? () => target.blur() : undefined;
  if (event.key in ARROWS && state.selection.size) return () => nudge(event);
  if (hasControl(event)) return controlActions(event)[key];
  if (key === "ENTER" && target.matches("a, button, input")) return undefined;
  return plainActions(event)[key];
}

/** These keys may be held down and take Shift and Ctrl, which those of `useKeys` do not. */
export async function pressKey(event: KeyboardEvent) {
  const action = actionFor(event);
  if (!action) return;
  event.preventDefault();
  await action();
}
