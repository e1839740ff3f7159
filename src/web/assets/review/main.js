// Shows the view that the address names, and hands it the keys.

import { attempt, byId, fill, h } from "../shared/dom.js";
import { audit } from "./audit.js";
import { handwriting } from "./handwriting.js";
import { overview } from "./overview.js";
import { pages } from "./pages.js";
import { participants } from "./participants.js";
import { queue } from "./queue.js";
import { record, records } from "./records.js";
import { askName, loadStudy, session } from "./session.js";
import { sample, spot } from "./spot.js";

/** @type {Record<string, [tab: string, view: (query: URLSearchParams) => Promise<import("./types.js").Screen>]>} */
const VIEWS = {
  queue: ["queue", queue],
  handwriting: ["handwriting", handwriting],
  records: ["records", records],
  record: ["records", record],
  participants: ["participants", participants],
  pages: ["pages", pages],
  spot: ["spot", spot],
  sample: ["spot", sample],
  overview: ["overview", overview],
  audit: ["audit", audit],
};

/** @type {import("./types.js").Screen | null} */
let screen = null;
let latest = 0;

async function show() {
  const turn = ++latest;
  const [name, query] = location.hash.slice(1).split("?");
  const [tab, view] = Object.hasOwn(VIEWS, name) ? VIEWS[name] : VIEWS.queue;
  for (const link of document.querySelectorAll("nav a"))
    link.setAttribute("aria-current", link.getAttribute("href") === `#${tab}` ? "page" : "false");
  screen = null;
  const next = await loadStudy()
    .then(() => view(new URLSearchParams(query)))
    .catch((error) => ({ element: h("p", { class: "notice" }, error.message) }));
  if (turn !== latest) return;
  screen = next;
  fill(byId("view"), screen.element);
  if (document.activeElement instanceof HTMLAnchorElement) document.activeElement.blur();
  screen.onShown?.();
}

addEventListener("keydown", (event) => {
  if (!document.querySelector("dialog[open]")) attempt(() => screen?.onKey?.(event));
});
addEventListener("hashchange", show);
byId("who").addEventListener("click", () => askName().then(show));
if (!session.who) await askName();
await show();
