// The app never says that all is done while something is open.

import assert from "node:assert/strict";
import { cpSync, mkdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { hipForm, review, studyWithDoubts } from "./paper.js";
import { button, chooseFiles, decide, desk, labelled, link, openLine, sees, showing, tab, words } from "./support.js";

async function oneFinalForm(here) {
  mkdirSync(here.path("box"));
  hipForm(here.path("box/P1"), 0);
  here.run("read", "box", "--template", "ohs", "--study", "study", "--id-from-path", "{participant}_*");
}

test("doubts that waited for a second checker come back when one is enough", async (t) => {
  const here = await desk(t);
  studyWithDoubts(here);
  const { page } = await review(here, "audit");
  const setTwoCheckers = (isOn) =>
    Promise.all([page.waitForResponse(/settings/), labelled(page, "needs-two-checkers").setChecked(isOn)]);
  await setTwoCheckers(true);
  await tab(page, "tab-queue");
  for (const key of ["1", "2", "Alt+n"]) await decide(page, key);
  await sees(page, "queue-waits-for-other");
  await sees(page, "open-doubts", { count: 3 });
  await tab(page, "tab-audit");
  await setTwoCheckers(false);
  await tab(page, "tab-queue");
  await showing(page, "q1");
  for (const key of ["1", "2", "Alt+n"]) await decide(page, key);
  await page.getByRole("heading", { name: words("all-done") }).waitFor();
});

test("files that are dropped are open until they are read, also during a reading", async (t) => {
  const here = await desk(t);
  await oneFinalForm(here);
  hipForm(here.path("P2"), 1);
  hipForm(here.path("P3"), 2, { q1: 0 });
  const { app, page } = await review(here, "scans", null);
  await link(page, "next-results").waitFor();
  await chooseFiles(page, "choose-files", here.path("P2_1.jpg"), here.path("P2_2.jpg"));
  await sees(page, "open-new-files", { count: 2 });
  assert.equal(await link(page, "next-results").count(), 0);

  const call = async (route, body) =>
    (
      await fetch(
        `${app.address}api/${route}`,
        body && { method: "POST", body, headers: { "content-type": "application/json" } },
      )
    ).json();
  await call("read", "{}");
  for (const name of ["P3_1.jpg", "P3_2.jpg"])
    await call(`upload?kind=scans&batch=later&path=${name}`, readFileSync(here.path(name)));
  let now;
  do {
    now = await call("standing");
    assert.notDeepEqual(now.open, []);
  } while (now.job.is_running);
  // They are read with the others, unless that reading was over before they came.
  if (now.open.some(({ matter }) => matter === "new-files")) await button(page, "read-the-scans").click();
  await sees(page, "record-count", { count: 3 });
  await openLine(page, "doubts").waitFor();
});

test("while scans are read, the queue does not say that no doubts are left", async (t) => {
  const here = await desk(t);
  await oneFinalForm(here);
  const { page } = await review(here);
  await page.getByRole("heading", { name: words("all-done") }).waitFor();
  // A real reading may be over before the screen has asked.
  await page.route(/api\/standing/, async (route) => {
    const now = await (await route.fetch()).json();
    await route.fulfill({ json: { ...now, open: [{ matter: "reading", count: 1 }] } });
  });
  await sees(page, "queue-waits-for-reading");
  assert.equal(await page.getByText(words("all-done")).count(), 0);
  await page.unrouteAll({ behavior: "ignoreErrors" });
});

test("results follow a watched folder, and what is being typed stays", async (t) => {
  const here = await desk(t);
  await oneFinalForm(here);
  const { page } = await review(here, "scans", null);
  await labelled(page, "keep-watching").check();
  await sees(page, "watching");
  await tab(page, "step-results");
  await labelled(page, "deidentify").check();
  await labelled(page, "passphrase").pressSequentially("half a ");
  hipForm(here.path("P2"), 1);
  for (const name of ["P2_1.jpg", "P2_2.jpg"]) cpSync(here.path(name), here.path(`box/${name}`));
  await page.getByRole("row", { name: `P2 ${words("status-final")} 36` }).waitFor();
  await page.keyboard.type("phrase");
  assert.equal(await labelled(page, "passphrase").inputValue(), "half a phrase");
});
