// The list of studies, and the ways to add one.

import { useEffect, useState } from "preact/hooks";
import type { StudyRow } from "../replies";
import { get, post } from "../shared/api";
import { Button, Form, Input, Labelled, Pending } from "../shared/controls";
import { chooseFolder } from "../shared/folders";
import { HelpButton, LanguageSwitch, Logo, QuitButton } from "../shared/frame";
import { t } from "../shared/language";
import { useLoad } from "../shared/load";
import { nextScreen, OpenList } from "../shared/open-list";
import { meanwhile } from "../shared/overlays";

/** A study may be read or watched while its tile is in view. */
const POLL_MS = 5000;

async function enter(route: "create" | "demonstration" | "remember", text: string, screen: string) {
  location.href = `study/${await post(route, { text })}/#${screen}`;
}

function Tile({ study, tick }: { study: StudyRow; tick: number }) {
  const loaded = useLoad(() => get("tile", { text: study.id }), study.id, tick);
  const [tile, base] = [loaded.data, `study/${study.id}/`];
  return (
    <section class="card stack">
      <h2>{loaded.error ? study.name : <a href={`${base}#/${nextScreen(tile?.open ?? [])}`}>{study.name}</a>}</h2>
      {tile ? (
        <>
          <p>{t("record-count", { count: tile.records })}</p>
          <OpenList open={tile.open} base={base} />
        </>
      ) : (
        <Pending loaded={loaded} />
      )}
      <p class="quiet">{study.folder}</p>
    </section>
  );
}

function Adding({ folder }: { folder: string }) {
  const [name, setName] = useState("");
  return (
    <section class="card stack">
      <Form onSubmit={() => enter("create", name, "forms")}>
        <Labelled label={t("new-study-name")}>
          <Input required maxLength={80} size={28} placeholder={t("new-study-example")} value={name} onType={setName} />
        </Labelled>
        <button class="primary">{t("start")}</button>
      </Form>
      <div class="row">
        <Button run={() => meanwhile(t("demonstration-reading"), () => enter("demonstration", "", "queue"))}>
          {t("demonstration-open")}
        </Button>
        <Button run={() => chooseFolder(t("study-folder"), (path) => enter("remember", path, "results"))}>
          {t("study-from-folder")}
        </Button>
      </div>
      <p class="quiet">{t("studies-kept-in", { folder })}</p>
    </section>
  );
}

export function Home() {
  const loaded = useLoad(() => get("studies"));
  const [tick, setTick] = useState(0);
  useEffect(() => {
    const timer = setInterval(() => document.hidden || setTick((count) => count + 1), POLL_MS);
    return () => clearInterval(timer);
  }, []);
  const studies = loaded.data?.studies ?? [];
  return (
    <>
      <header class="bar">
        <Logo />
        <strong>ticksheet</strong>
        <span class="push" />
        <HelpButton words="help-home" />
        <LanguageSwitch />
        <QuitButton />
      </header>
      <main class="page stack">
        {loaded.data ? (
          <>
            <h1>{t(studies.length ? "your-studies" : "welcome")}</h1>
            {!studies.length && <p>{t("welcome-words")}</p>}
            <Adding folder={loaded.data.folder} />
          </>
        ) : (
          <Pending loaded={loaded} />
        )}
        <div class="tiles">
          {studies.map((study) => (
            <Tile key={study.id} study={study} tick={tick} />
          ))}
        </div>
      </main>
    </>
  );
}
