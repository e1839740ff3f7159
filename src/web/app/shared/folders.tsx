// Chooses a folder on the machine that ticksheet runs on.

import { useEffect, useState } from "preact/hooks";
import type { Listing } from "../replies";
import { get } from "./api";
import { Button, Form, Input, Notice } from "./controls";
import { t } from "./language";
import { showDialog } from "./overlays";

type Take = (path: string) => Promise<unknown>;

/** An error of `take` is shown, and keeps the dialog open. */
export function chooseFolder(title: string, take: Take) {
  return showDialog({ title, size: "medium", content: (close) => <Browser take={(path) => take(path).then(close)} /> });
}

function Browser({ take }: { take: Take }) {
  const [here, setHere] = useState<Listing>();
  const [typed, setTyped] = useState("");
  const [trouble, setTrouble] = useState<unknown>();
  // Windows puts a path in quotation marks when it is copied.
  const wanted = typed.trim().replace(/^"(.*)"$/, "$1");

  async function show(path: string) {
    try {
      const listing = await get("folders", { path });
      setHere(listing);
      setTyped(listing.path);
      setTrouble(undefined);
    } catch (error) {
      setTrouble(error);
    }
  }
  useEffect(() => void show(""), []);
  const accept = () =>
    get("folders", { path: wanted })
      .then(({ path }) => take(path))
      .catch(setTrouble);
  const link = ({ path, name }: Listing["folders"][number]) => (
    <Button key={path} run={() => show(path)}>
      {name}
    </Button>
  );
  return (
    <>
      <Form onSubmit={() => show(wanted)}>
        <Input class="grow" aria-label={t("folder")} value={typed} onType={setTyped} />
        <button>{t("folder-go")}</button>
      </Form>
      <div class="row">
        {here?.parent && <Button run={() => show(here.parent ?? "")}>↑ {t("folder-up")}</Button>}
        {here?.places.map(link)}
      </div>
      <div class="folders">{here?.folders.map(link)}</div>
      <div role="status">
        {trouble ? (
          <Notice of={trouble} />
        ) : (
          here && t("folder-holds", { files: here.files, folders: here.folders.length })
        )}
      </div>
      <div class="row">
        <Button class="primary" run={accept}>
          {t("folder-choose")}
        </Button>
      </div>
    </>
  );
}
