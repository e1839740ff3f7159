// A study's frame, and in it the screen that the address names.

import type { FunctionComponent } from "preact";
import { useEffect, useLayoutEffect, useState } from "preact/hooks";
import { Button, Notice, Pending } from "../shared/controls";
import { HelpButton, LanguageSwitch, Logo, QuitButton } from "../shared/frame";
import { t } from "../shared/language";
import { OpenList } from "../shared/open-list";
import { closeDialogs } from "../shared/overlays";
import { useStore } from "../shared/store";
import type { ScreenProps } from "./pager";
import { Audit } from "./records/audit";
import { Overview } from "./records/overview";
import { Pages } from "./records/pages";
import { Participants } from "./records/participants";
import { RecordScreen } from "./records/record";
import { Records } from "./records/records";
import { DoubtPictures } from "./review/doubt-pictures";
import { Handwriting } from "./review/handwriting";
import { Queue } from "./review/queue";
import { Sample, Spot } from "./review/spot";
import { about, askName, followStudy, NameForm, standing, who } from "./session";
import { Forms } from "./steps/forms";
import { Results } from "./steps/results";
import { Scans } from "./steps/scans";
import { Scoring } from "./steps/scoring";

const SCREENS = {
  forms: Forms,
  scoring: Scoring,
  scans: Scans,
  queue: Queue,
  handwriting: Handwriting,
  records: Records,
  record: RecordScreen,
  participants: Participants,
  pages: Pages,
  spot: Spot,
  sample: Sample,
  overview: Overview,
  audit: Audit,
  results: Results,
} satisfies Record<string, FunctionComponent<ScreenProps>>;
type Name = keyof typeof SCREENS;

const STEPS = ["forms", "scans", "queue", "results"] as const;
const REVIEW = ["queue", "handwriting", "records", "participants", "pages", "spot", "overview", "audit"] as const;
/** Screens that stand under another's tab. */
const TABS: Partial<Record<Name, Name>> = { scoring: "forms", record: "records", sample: "spot" };

function useAddress() {
  const [hash, setHash] = useState(location.hash);
  useEffect(() => {
    const follow = () => {
      closeDialogs();
      setHash(location.hash);
    };
    addEventListener("hashchange", follow);
    return () => removeEventListener("hashchange", follow);
  }, []);
  useLayoutEffect(() => scrollTo(0, 0), [hash]);
  const [wanted, query] = hash.replace(/^#\/?/, "").split("?");
  return { name: (Object.hasOwn(SCREENS, wanted) ? wanted : "queue") as Name, query: new URLSearchParams(query) };
}

function Tab({ to, current, children }: { to: Name; current: Name; children: string }) {
  return (
    <a href={`#/${to}`} aria-current={to === current ? "page" : undefined}>
      {children}
    </a>
  );
}

export function Study() {
  const { name, query } = useAddress();
  const [study, checker, now] = [useStore(about), useStore(who), useStore(standing)];
  useEffect(() => void followStudy(), []);
  useEffect(() => void (document.title = `${study.name} – ticksheet`), [study.name]);
  const [Screen, tab]: [FunctionComponent<ScreenProps>, Name] = [SCREENS[name], TABS[name] ?? name];
  const isReview = REVIEW.some((own) => own === tab);
  return (
    <>
      <header>
        <div class="bar">
          <Logo />
          <strong>{study.name}</strong>
          <nav class="steps" aria-label={t("steps")}>
            {STEPS.map((step) => (
              <Tab key={step} to={step} current={isReview ? "queue" : tab}>
                {t(`step-${step}`)}
              </Tab>
            ))}
          </nav>
          <span class="push" />
          {checker && (
            <Button class="who" title={t("change-checker")} run={askName}>
              {checker}
            </Button>
          )}
          <HelpButton words={`help-${name}`}>{name === "queue" && <DoubtPictures />}</HelpButton>
          <LanguageSwitch />
          <QuitButton />
        </div>
        {name !== "results" && <div class="strip">{now.data && <OpenList open={now.data.open} />}</div>}
        {isReview && (
          <nav class="bar tabs" aria-label={t("step-queue")}>
            {REVIEW.map((own) => (
              <Tab key={own} to={own} current={tab}>
                {t(`tab-${own}`)}
              </Tab>
            ))}
          </nav>
        )}
      </header>
      <main class="page stack">
        <div class="standing" role="status">
          <Notice of={now.error ?? now.data?.warning} />
        </div>
        {isReview && !checker ? <SignIn /> : study.name === "" ? <Pending loaded={{}} /> : <Screen query={query} />}
      </main>
    </>
  );
}

function SignIn() {
  useLayoutEffect(() => document.querySelector<HTMLElement>(".sign-in input")?.focus(), []);
  return (
    <section class="card stack sign-in">
      <h1>{t("who-is-checking")}</h1>
      <NameForm />
    </section>
  );
}
