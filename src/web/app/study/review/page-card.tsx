// One page with writing or a comment that is no part of any answer.

import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { SheetView } from "../../replies";
import { get } from "../../shared/api";
import { CommandButtons, useKeys } from "../../shared/commands";
import { Button, Pending } from "../../shared/controls";
import { t, term } from "../../shared/language";
import { answerInWords, scanName, shortName } from "../names";
import { blankUrl, Drawing, pageUrl, RemarkPicture, Ring, whole } from "../pictures";
import { change, onPage, useOwn } from "../session";
import { CardHeading, useCard } from "./card";
import { correct } from "./field-card";
import { Comments, showWholePage } from "./question-picture";
import type { PageHandlers } from "./run";

function Answers({ page, onCorrected }: { page: string; onCorrected: () => void }) {
  const loaded = useOwn(() => get("record", { page }));
  const fields = loaded.data?.pages.find(({ key }) => key === page)?.fields;
  const list = useRef<HTMLDivElement>(null);
  const isLoaded = Boolean(fields);
  useLayoutEffect(() => list.current?.scrollIntoView({ block: "center" }), [isLoaded]);
  if (!fields) return <Pending loaded={loaded} />;
  return (
    <div class="row" ref={list}>
      <h3>{t("which-answer-changes")}</h3>
      {fields.map((field) => (
        <Button key={field.field} title={term(field.label)} run={async () => (await correct(field)) && onCorrected()}>
          {shortName(field)}: {answerInWords(field)}
        </Button>
      ))}
    </div>
  );
}

export function PageCard({ doubt, save, commands }: PageHandlers & { doubt: SheetView }) {
  const { root, hasStood, deciding } = useCard();
  const [stage, setStage] = useState<"looking" | "correcting" | "corrected">("looking");
  const { key, remarks, size, template } = doubt;
  const scan = scanName(doubt.scan);
  const rings = remarks.map(({ area }, at) => <Ring key={at} area={area} />);
  const look = () => save(() => change("decide", onPage(doubt, "look", doubt.quote)), t("saved-look", { scan }));
  const leaveOut = () => save(() => change("decide", onPage(doubt, "dismiss")), t("saved-left-out", { scan }));
  const all = [
    deciding({
      key: "Enter",
      label: t(stage === "corrected" ? "done-correcting" : "changes-no-answer"),
      isPrimary: true,
      run: look,
    }),
    { key: "C", label: t("correct-an-answer-more"), run: () => stage === "looking" && setStage("correcting") },
    deciding({ key: "D", label: t("leave-page-out"), run: leaveOut }),
    { key: "P", label: t("whole-page"), run: () => showWholePage(scan, pageUrl(key, template), size, rings) },
    ...commands,
  ];
  useKeys(root, all);
  return (
    <section ref={root} class="card stack doubt" tabIndex={-1} data-doubt="page" aria-busy={!hasStood}>
      <CardHeading
        title={t(remarks.some(({ kind }) => kind === "ink") ? "page-has-writing" : "page-has-comment")}
        of={doubt.of}
        scan={doubt.scan}
      />
      <p>{t("does-it-change-an-answer")}</p>
      <Comments remarks={remarks} />
      <div class="pictures">
        {remarks.map((remark, at) => (
          <figure key={at}>
            {remark.page !== key && <figcaption>{t("on-another-scan")}</figcaption>}
            <div class="crop" data-must-see={at}>
              <RemarkPicture remark={remark} isRoomy={remarks.length === 1} />
            </div>
          </figure>
        ))}
        <div class="crop aside">
          <Drawing url={blankUrl(doubt)} area={whole(size)} label={t("the-blank")}>
            {rings}
          </Drawing>
        </div>
      </div>
      {stage !== "looking" && <Answers page={key} onCorrected={() => setStage("corrected")} />}
      <CommandButtons commands={all} />
    </section>
  );
}
