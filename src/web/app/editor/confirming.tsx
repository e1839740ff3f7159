// The bar under the table, where a form is confirmed once all its doubts have been in view.

import type { RefObject } from "preact";
import { Button } from "../shared/controls";
import { t } from "../shared/language";
import { toast } from "../shared/overlays";
import { useShown } from "../shared/shown";
import { confirmForm, save } from "./file";
import { isDirty, state } from "./model";

/** It outlasts a save and a visit to the page, so that only what has changed must be looked at again. */
const everSeen = new Set<string | undefined>();

/** Give it a new key whenever the parts that must be seen change. */
export function ConfirmBar({ root }: { root: RefObject<HTMLElement | null> }) {
  const { hasStood, seen } = useShown(root);
  for (const sight of seen) everSeen.add(sight);

  function confirm() {
    const parts = [...(root.current?.querySelectorAll<HTMLElement>("[data-must-see]") ?? [])];
    const unseen = parts.find((part) => !everSeen.has(part.dataset.mustSee));
    if (!unseen) return confirmForm();
    unseen.scrollIntoView({ block: "center" });
    toast(t("editor-look-first"));
  }
  const mustSave = isDirty();
  return (
    <div class="row confirming">
      <span class="grow">
        {mustSave ? t("editor-save-first-words") : t("editor-to-check", { count: state.doubts.length })}
      </span>
      <Button class="primary" aria-disabled={!hasStood} run={() => hasStood && (mustSave ? save() : confirm())}>
        {t(mustSave ? "editor-save-first" : "editor-confirm")}
      </Button>
    </div>
  );
}
