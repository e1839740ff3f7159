// The two bars above the page or the table.

import { Button, Select, type Choices } from "../shared/controls";
import { FileButton } from "../shared/files";
import { HelpButton, LanguageSwitch, Logo, QuitButton, within } from "../shared/frame";
import { t } from "../shared/language";
import { errand } from "./errand";
import { save, STUDY } from "./file";
import { KeyHelp } from "./key-help";
import { isDirty, redo, showPage, state, undo } from "./model";
import { changeTool, tool, TOOLS } from "./tools";
import { tryOn } from "./trial";
import { view, VIEWS, zoomBy } from "./view";

export function TopBar() {
  return (
    <div class="bar">
      <Logo />
      {within.at(-1) === "form" && <a href={`${STUDY}#/forms`}>{t("editor-back-to-forms")}</a>}
      <strong>{state.layout.id}</strong>
      <span class="quiet saving">{t(isDirty() ? "editor-unsaved" : "editor-saved-all")}</span>
      <FileButton label={t("editor-try")} take={([{ file }]) => tryOn(file)} />
      <Button class="primary" run={save}>
        {t(errand ? "editor-save-and-read" : "editor-save")}
      </Button>
      <HelpButton words="help-editor">
        <KeyHelp />
      </HelpButton>
      <LanguageSwitch />
      {!within.length && <QuitButton disabled={isDirty()} />}
    </div>
  );
}

function PageList() {
  const { pages } = state.layout;
  const choices: Choices = pages.map((_, index) => [
    String(index),
    t("page-of-pages", { number: index + 1, count: pages.length }),
  ]);
  const turn = (index: string) => showPage(Number(index));
  return <Select label={t("editor-page")} choices={choices} value={String(state.page)} onChange={turn} />;
}

function ViewSwitch() {
  const count = state.doubts.length;
  return (
    <nav class="views" aria-label={t("editor-views")}>
      {VIEWS.map((name) => (
        <a key={name} href={`#/${name}`} aria-current={view() === name ? "page" : undefined}>
          {t(`editor-view-${name}`)}
          {name === "table" && count > 0 && (
            <span class="to-check" title={t("editor-to-check-short", { count })}>
              {count}
            </span>
          )}
        </a>
      ))}
    </nav>
  );
}

function PageTools() {
  return (
    <>
      {TOOLS.map(({ name, key }) => (
        <Button key={name} cap={key} aria-pressed={tool.name === name} run={() => changeTool({ name })}>
          {t(`editor-tool-${name}`)}
        </Button>
      ))}
      <PageList />
      <Button data-repeats aria-label={t("editor-zoom-out")} run={() => zoomBy(-1)}>
        −
      </Button>
      <Button data-repeats aria-label={t("editor-zoom-in")} run={() => zoomBy(1)}>
        +
      </Button>
    </>
  );
}

export function ToolBar() {
  return (
    <div class="bar">
      <ViewSwitch />
      {view() === "page" && <PageTools />}
      <Button data-repeats disabled={!state.past.length} run={undo}>
        {t("undo")}
      </Button>
      <Button data-repeats disabled={!state.future.length} run={redo}>
        {t("editor-redo")}
      </Button>
    </div>
  );
}
