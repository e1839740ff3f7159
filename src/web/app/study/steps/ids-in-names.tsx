// Takes the participant and the visit from the files' paths. The user points at their parts in an example.

import { useState } from "preact/hooks";
import type { Role, Scans } from "../../replies";
import { post } from "../../shared/api";
import { Button, Notice, Table } from "../../shared/controls";
import { t } from "../../shared/language";
import { showDialog } from "../../shared/overlays";
import { refresh } from "../session";
import { isPastParticipant, partsOf, patternOf, pointedAt, roleAt, spansOf, type Spans } from "./path-parts";

const ROLES: Role[] = ["participant", "visit"];

const save = (id_pattern: string) => post("plan", { id_pattern }).then(refresh);

function Pointing({ scans: { examples, preview }, close }: { scans: Scans; close: () => void }) {
  const present = (at: number) =>
    spansOf(partsOf(examples[at]), { participant: preview[at][1][0], visit: preview[at][1][1] });
  const [shown, setShown] = useState(0);
  const [spans, setSpans] = useState<Spans>(present(0));
  const [role, setRole] = useState<Role>("participant");
  const parts = partsOf(examples[shown]);
  const textOf = (own: Role) => {
    const [first, last] = spans[own] ?? [0, -1];
    return parts
      .slice(first, last + 1)
      .map(({ text }) => text)
      .join("");
  };
  function point(at: number) {
    const meant = isPastParticipant(parts, spans, at) ? "visit" : role;
    setRole(meant);
    setSpans(pointedAt(parts, spans, meant, at));
  }
  function showNext() {
    const next = (shown + 1) % examples.length;
    setShown(next);
    setSpans(present(next));
  }
  return (
    <>
      <div class="row">
        {ROLES.map((own) => (
          <Button key={own} class={own} aria-pressed={own === role} run={() => setRole(own)}>
            {t(own)}: <strong>{textOf(own) || "–"}</strong>
          </Button>
        ))}
      </div>
      <p role="status">
        {t(role === "participant" && spans.participant && !spans.visit ? "point-further" : `point-at-${role}`)}
      </p>
      <p class="path-parts">
        {parts.map(({ text, isWord }, at) =>
          isWord ? (
            <Button key={at} class={roleAt(spans, at)} aria-pressed={Boolean(roleAt(spans, at))} run={() => point(at)}>
              {text}
            </Button>
          ) : (
            <span key={at}>{text}</span>
          ),
        )}
      </p>
      <div class="row">
        <Button
          class="primary"
          disabled={!Object.keys(spans).length}
          run={() => save(patternOf(parts, spans)).then(close)}
        >
          {t("use-for-all-files")}
        </Button>
        {examples.length > 1 && <Button run={showNext}>{t("another-example")}</Button>}
      </div>
    </>
  );
}

export function IdsInNames({ scans }: { scans: Scans }) {
  const { plan, examples, preview, unmatched, files } = scans;
  const point = () =>
    showDialog({
      title: t("ids-in-names"),
      size: "medium",
      content: (close) => <Pointing scans={scans} close={close} />,
    });
  const rows = examples.map((path, at) => ({ key: at, cells: [path, ...preview[at][1].map((id) => id ?? "–")] }));
  const isOn = plan.id_pattern !== "";
  return (
    <>
      <h3>{t("ids-in-names")}</h3>
      {isOn && rows.length > 0 && <Table header={[t("file"), t("participant"), t("visit")]} rows={rows} />}
      <Notice of={isOn && unmatched > 0 && t("names-do-not-fit", { count: unmatched, all: files })} />
      <div class="row">
        {examples.length ? (
          <Button run={point}>{t(isOn ? "point-again" : "point-at-parts")}</Button>
        ) : (
          <span class="quiet">{t("point-after-adding")}</span>
        )}
        {isOn && <Button run={() => save("")}>{t("names-say-nothing")}</Button>}
      </div>
    </>
  );
}
