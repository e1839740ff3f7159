// Reads a scan with the form as it is now, saved or not.

import type { TriedPage } from "../replies";
import { address, request } from "../shared/api";
import { say, t } from "../shared/language";
import { meanwhile, showDialog } from "../shared/overlays";
import { snapshot } from "./model";

/** `at` tells one trial's pictures from those of the last, which the browser may have kept. */
function Tried({ page: { message, picture }, at }: { page: TriedPage; at: number }) {
  return (
    <>
      <h3>{say(message)}</h3>
      {picture !== undefined && <img class="trial" src={address("trial", { index: picture, at })} alt={say(message)} />}
    </>
  );
}

async function read(scan: File): Promise<TriedPage[]> {
  const response = await request(address("try"), { method: "POST", body: new Blob([snapshot(), "\0", scan]) });
  return response.json();
}

export async function tryOn(scan: File) {
  const pages = await meanwhile(t("editor-trying"), () => read(scan));
  const at = Date.now();
  const content = () => pages.map((page, index) => <Tried key={index} page={page} at={at} />);
  await showDialog({ title: scan.name, content });
}
