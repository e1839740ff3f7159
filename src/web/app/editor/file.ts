// Opening, saving and confirming the form.

import { get, post, Trouble } from "../shared/api";
import { refuseWaitingChoice } from "../shared/controls";
import { t } from "../shared/language";
import { toast } from "../shared/overlays";
import { beginDraft } from "./draft";
import { beginErrand, errand } from "./errand";
import { newMisfit } from "./items";
import { redraw, snapshot, state } from "./model";

/** The address of the study that the form is in. */
export const STUDY = "../../";

let isSaving = false;

export async function openForm() {
  Object.assign(state, await get("template"));
  // The server keeps its own record of what is confirmed, whatever is sent. That is no part of a draft.
  Reflect.deleteProperty(state.layout, "checks");
  state.saved = snapshot();
  beginDraft();
  if (errand) beginErrand(errand);
  return state;
}

/** A text box gives up its text when it is left. */
export function takeTyping() {
  const input = document.activeElement;
  if (!(input instanceof HTMLInputElement)) return;
  input.blur();
  input.focus();
}

async function write() {
  takeTyping();
  refuseWaitingChoice();
  if (newMisfit()) throw new Trouble(() => t("editor-not-saved", { problem: newMisfit() ?? "" }));
  const sent = snapshot();
  const { revision, doubts } = await post("save", { layout: state.layout, revision: state.revision });
  Object.assign(state, { revision, doubts, saved: sent, place: null });
  toast(t("editor-saved"));
  redraw();
}

export async function confirmForm() {
  refuseWaitingChoice();
  const { revision } = await post("confirm", { revision: state.revision });
  Object.assign(state, { revision, doubts: [], place: null });
  toast(t("editor-confirmed"));
  redraw();
}

/** After an errand, the scans are read again. A second save meanwhile would conflict with the first. */
export async function save() {
  if (isSaving) return;
  isSaving = true;
  try {
    await write();
  } finally {
    isSaving = false;
  }
  if (!errand) return;
  await post("read", {}, STUDY);
  location.href = `${STUDY}#/scans`;
}
