// The draft that lets unsaved work outlive the tab.

import type { Layout } from "../replies";
import { t, type PlainId } from "../shared/language";
import { showDialog, toast } from "../shared/overlays";
import { merged } from "./merge";
import { changes, isDirty, snapshot, state } from "./model";

/** It is kept with the version that it began from, so that the changes can be told apart. */
function keepDraft() {
  if (isDirty()) localStorage.setItem(location.pathname, `[${state.saved},${snapshot()}]`);
  else localStorage.removeItem(location.pathname);
}

function storedDraft(): [base: Layout, draft: Layout] | null {
  try {
    return JSON.parse(localStorage.getItem(location.pathname) ?? "null");
  } catch {
    return null;
  }
}

function warn(words: PlainId) {
  showDialog({ title: t("editor-unsaved"), size: "medium", content: () => <p>{t(words)}</p> });
}

function restoreDraft() {
  const kept = storedDraft();
  if (!kept) return;
  const outcome = merged(...kept, state.layout);
  if (!outcome) return warn("editor-draft-lost");
  state.layout = outcome.layout;
  if (!isDirty()) return;
  state.past.push(state.saved);
  if (outcome.collides) warn("editor-draft-collides");
  else toast(t("editor-draft-restored"));
}

export function beginDraft() {
  restoreDraft();
  keepDraft();
  changes.subscribe(keepDraft);
  addEventListener("beforeunload", (event) => isDirty() && event.preventDefault());
}
