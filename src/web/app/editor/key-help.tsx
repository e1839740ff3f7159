// The keys that no button shows.

import { Table } from "../shared/controls";
import { t } from "../shared/language";

export function KeyHelp() {
  const keys = [
    ["N, P", t("editor-does-step")],
    ["O", t("editor-does-option")],
    [t("editor-key-arrows"), t("editor-does-move")],
    [t("editor-key-enter"), t("editor-does-draw")],
    [t("editor-key-delete"), t("editor-does-delete")],
    [t("editor-key-pages"), t("editor-does-turn")],
    ["+, −", t("editor-does-zoom")],
    [t("editor-key-history"), t("editor-does-history")],
    [t("editor-key-save"), t("editor-save")],
  ];
  return <Table header={[t("editor-key"), t("editor-key-does")]} rows={keys.map((cells, key) => ({ key, cells }))} />;
}
