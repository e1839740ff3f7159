// The screen on which a form's questions are drawn and corrected.

import { useLayoutEffect } from "preact/hooks";
import { Pending } from "../shared/controls";
import { t } from "../shared/language";
import { useLoad } from "../shared/load";
import { useStore } from "../shared/store";
import { ToolBar, TopBar } from "./bars";
import { Canvas } from "./canvas";
import { errand } from "./errand";
import { openForm } from "./file";
import { pressKey } from "./keys";
import { changes, redraw } from "./model";
import { Panel } from "./panel";
import { VariableTable } from "./table";
import { view } from "./view";

function PageView() {
  return (
    <main class="workplace">
      <h1 class="unseen">{t("editor-title")}</h1>
      <Canvas />
      <Panel />
    </main>
  );
}

function Workplace() {
  useStore(changes);
  useLayoutEffect(() => {
    addEventListener("keydown", pressKey);
    addEventListener("hashchange", redraw);
    return () => {
      removeEventListener("keydown", pressKey);
      removeEventListener("hashchange", redraw);
    };
  }, []);
  return (
    <>
      <header>
        <TopBar />
        <ToolBar />
        {errand && view() === "page" && (
          <p class="notice">{t(errand.add === "option" ? "editor-errand-option" : "editor-errand-question")}</p>
        )}
      </header>
      {view() === "table" ? <VariableTable /> : <PageView />}
    </>
  );
}

export function Editor() {
  const loaded = useLoad(openForm);
  if (loaded.data) return <Workplace />;
  return (
    <main class="page stack">
      <h1>{t("editor-title")}</h1>
      <Pending loaded={loaded} />
    </main>
  );
}
