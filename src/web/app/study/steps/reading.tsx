// Starts and stops reading, and shows how far it is.

import type { JobView, Matter, Scans, Standing } from "../../replies";
import { post } from "../../shared/api";
import { Button, Notice, TickBox } from "../../shared/controls";
import { t } from "../../shared/language";
import { inWords, nextScreen } from "../../shared/open-list";
import { refresh } from "../session";

/** What a reading settles. */
const TO_READ: Matter[] = ["new-files", "unread-pages", "changed-forms"];
/** These are settled on this screen, so no link leads to them. */
const HERE: Matter[] = [...TO_READ, "reading", "no-scans", "folders-away"];

const order = (route: "read" | "stop") => post(route).finally(refresh);

function HowFar({ job: { done, pages, seconds_left } }: { job: JobView }) {
  const left = seconds_left === null ? "" : t("minutes-left", { count: Math.round(seconds_left / 60) });
  return (
    <>
      {pages ? (
        <progress value={done} max={pages} aria-label={t("progress")} />
      ) : (
        <progress aria-label={t("progress")} />
      )}
      <p>{pages ? `${t("pages-done", { done, pages })} ${left}` : t("opening-files")}</p>
    </>
  );
}

function Onward({ now: { open, records, job } }: { now: Standing }) {
  if (job.is_reading) return records ? <a href="#/queue">{t("review-meanwhile")}</a> : null;
  if (open.some(({ matter }) => matter === "no-scans" || TO_READ.includes(matter))) return null;
  const rest = open.filter(({ matter }) => !HERE.includes(matter));
  return (
    <div class="row" id="outcome">
      <span>{t("record-count", { count: records })}</span>
      <a class="button primary" href={`#/${nextScreen(rest)}`}>
        {rest.length ? t("next-matter", { matter: inWords(rest[0]) }) : t("next-results")}
      </a>
    </div>
  );
}

export function Reading({ scans: { plan, forms, sources }, now }: { scans: Scans; now: Standing }) {
  const { job, open } = now;
  const isDue = open.some(({ matter }) => TO_READ.includes(matter));
  const watch = (isOn: boolean) => post("plan", { watch: isOn }).then(() => order(isOn ? "read" : "stop"));
  return (
    <section class="card stack">
      <div class="row">
        <Button
          class={isDue && !job.is_running ? "primary" : ""}
          disabled={job.is_running || !forms.length || !sources.length}
          run={() => order("read")}
        >
          {t("read-the-scans")}
        </Button>
        {job.is_running && <Button run={() => order("stop")}>{t("stop")}</Button>}
      </div>
      {plan.folders.length > 0 && <TickBox label={t("keep-watching")} checked={plan.watch} onChange={watch} />}
      {job.is_reading ? <HowFar job={job} /> : job.is_running && <p>{t("watching")}</p>}
      {job.troubles.map((trouble) => (
        <Notice key={trouble.english} of={trouble} />
      ))}
      <Onward now={now} />
    </section>
  );
}
