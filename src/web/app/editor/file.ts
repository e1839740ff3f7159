// Opening and saving the form, and the draft that lets unsaved work outlive the tab.

import { get, post } from "../shared/api";
import { t } from "../shared/language";
import { toast } from "../shared/overlays";
import { beginErrand, errand } from "./errand";
import { changes, isDirty, redraw, snapshot, state } from "./model";

/** The address of the study that the form is in. */
export const STUDY = "../../";

let isSaving = false;

function keepDraft() {
  if (isDirty()) localStorage.setItem(location.pathname, `${state.revision}\n${snapshot()}`);
  else localStorage.removeItem(location.pathname);
}

function restoreDraft() {
  const [revision, draft] = localStorage.getItem(location.pathname)?.split("\n") ?? [];
  if (revision !== state.revision) return;
  state.past.push(state.saved);
  state.layout = JSON.parse(draft);
  toast(t("editor-draft-restored"));
}

export async function openForm() {
  Object.assign(state, await get("template"));
  state.saved = snapshot();
  restoreDraft();
  keepDraft();
  changes.subscribe(keepDraft);
  addEventListener("beforeunload", (event) => isDirty() && event.preventDefault());
  if (errand) beginErrand(errand);
  return state;
}

/** A text box gives up its text when it is left. */
function takeTyping() {
  const input = document.activeElement;
  if (!(input instanceof HTMLInputElement)) return;
  input.blur();
  input.focus();
}

async function write() {
  takeTyping();
  const sent = snapshot();
  const { revision } = await post("save", { layout: state.layout, revision: state.revision });
  state.revision = revision;
  state.saved = sent;
  toast(t("editor-saved"));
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
