// Shows a list of doubts one card at a time, with skip and undo.

import type { ComponentChildren } from "preact";
import { useEffect, useMemo, useRef } from "preact/hooks";
import { capOf, useKeys, type Command } from "../../shared/commands";
import { Button, Pending } from "../../shared/controls";
import { t } from "../../shared/language";
import { useStore } from "../../shared/store";
import { revision } from "../session";
import { Course, type Item, type Source, type View } from "./course";
import { FieldCard } from "./field-card";
import { PageCard } from "./page-card";
import { SharedCard } from "./shared-card";

export interface PageHandlers {
  save: (decide: () => Promise<string>, words: string) => Promise<void>;
  commands: Command[];
}

function CardFor({ item, course }: { item: Item; course: Course }) {
  const commands = [{ key: "S", label: t("skip"), run: () => course.skip() }];
  if ("field" in item) {
    const line = { key: "L", label: t("accept-line", { count: item.line.length }), run: () => course.acceptLine(item) };
    return (
      <FieldCard
        field={item}
        save={(action, value) => course.decide(item, action, value)}
        decisions={item.line.length > 1 ? [line] : []}
        commands={commands}
        isBlind={course.isBlind}
      />
    );
  }
  const save: PageHandlers["save"] = (decide, words) => course.saveAboutPages(decide, words);
  return item.kind === "page" ? (
    <PageCard doubt={item} save={save} commands={commands} />
  ) : (
    <SharedCard doubt={item} save={save} commands={commands} />
  );
}

interface Props {
  /** Another one begins the list anew. */
  subject: string;
  source: Source;
  isBlind?: boolean;
  /** For the line above the card. */
  controls: ComponentChildren;
  ending: ComponentChildren;
}

export function Run({ subject, source, isBlind = false, controls, ending }: Props) {
  // eslint-disable-next-line react-hooks/exhaustive-deps -- the subject stands for the source
  const course = useMemo(() => new Course(source, isBlind), [subject]);
  const [view, changed] = [useStore(course.view), useStore(revision)];
  useEffect(() => void course.lookAgain(), [course, changed]);
  const root = useRef<HTMLDivElement>(null);
  const undo = { key: "Z", label: t("undo"), run: () => course.undo() };
  useKeys(root, [undo]);
  const isLoaded = view !== null && !("error" in view);
  const { item, serial, left, done, skipped, last }: View = isLoaded
    ? view
    : { serial: 0, left: 0, done: 0, skipped: 0, last: "" };
  // In a text box, Z is a letter.
  const isTyped = item !== undefined && "field" in item && !item.options.length;
  return (
    <div class="stack run" ref={root}>
      <div class="row run-line">
        {controls}
        <span class="quiet last push" role="status">
          {last}
        </span>
        {done > 0 && (
          <Button cap={capOf(undo.key, isTyped)} run={undo.run}>
            {undo.label}
          </Button>
        )}
        <span id="left">{isLoaded && t("left", { count: left })}</span>
        <progress value={done} max={done + left || 1} aria-label={t("progress")} />
      </div>
      {!isLoaded ? (
        <Pending loaded={view ?? {}} />
      ) : item ? (
        <CardFor key={serial} item={item} course={course} />
      ) : (
        <section class="card stack empty">
          {skipped > 0 ? (
            <p>
              <Button class="primary" run={() => course.showSkipped()}>
                {t("show-skipped", { count: skipped })}
              </Button>
            </p>
          ) : (
            ending
          )}
        </section>
      )}
    </div>
  );
}
