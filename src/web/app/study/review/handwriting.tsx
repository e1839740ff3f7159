// Many handwritten numbers at once, each with its reading under it: correct the wrong ones, accept the rest.

import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import type { FieldView, Message } from "../../replies";
import { get } from "../../shared/api";
import { isTyping, useKeys } from "../../shared/commands";
import { Button, Pending } from "../../shared/controls";
import { say, t, term } from "../../shared/language";
import { useLoad } from "../../shared/load";
import { toast } from "../../shared/overlays";
import { useShown } from "../../shared/shown";
import { useStore } from "../../shared/store";
import { scanName } from "../names";
import { cropUrl, Drawing, grown, hasPicture, preload } from "../pictures";
import { change, onField, revision, who } from "../session";

/** Enough of the paper around a field to show writing that runs out of it. */
const AROUND_MM = [6, 4] as const;
/** A screenful takes longer to take in than one card. */
const SCREENFUL_MS = 900;

const keyOf = ({ page, field }: FieldView) => `${page} ${field}`;

interface Outcome {
  saved: string[];
  /** Left empty, for the list of doubts. */
  skipped: number;
}

function Tile({ field, problem }: { field: FieldView; problem?: Message }) {
  const input = useRef<HTMLInputElement>(null);
  const [view, note] = [grown(field.box, ...AROUND_MM), problem ?? field.detail];
  /** A second click into the text puts the caret there, as usual. */
  function select(event: MouseEvent) {
    if (event.target === input.current && document.activeElement === input.current) return;
    event.preventDefault();
    input.current?.focus();
    input.current?.select();
  }
  return (
    <div
      class={note ? "written unclear" : "written"}
      data-field={field.field}
      data-must-see={keyOf(field)}
      onMouseDown={select}
    >
      <Drawing url={cropUrl(field)} area={field.crop ?? view} view={view} />
      <input
        ref={input}
        name={keyOf(field)}
        defaultValue={hasPicture(cropUrl(field)) ? field.value : ""}
        autocomplete="off"
        spellcheck={false}
        aria-invalid={Boolean(problem)}
        aria-label={`${term(field.label)}, ${scanName(field.scan)}`}
      />
      <small class={problem ? "problem" : ""} title={note ? say(note) : undefined}>
        {note ? say(note) : term(field.label)}
      </small>
    </div>
  );
}

/** Only the readings that have been on the screen are accepted. The others come again. */
function Screenful({
  fields,
  onSaved,
  onDone,
}: {
  fields: FieldView[];
  onSaved: (outcome: Outcome) => void;
  onDone: () => void;
}) {
  const root = useRef<HTMLDivElement>(null);
  const { seen } = useShown(root, SCREENFUL_MS);
  const [refused, setRefused] = useState<Map<string, Message>>();
  const shown = fields.filter((field) => refused?.has(keyOf(field)) ?? true);
  const ready = shown.filter((field) => seen.has(keyOf(field)));
  const inputOf = (field: FieldView) =>
    root.current?.querySelector<HTMLInputElement>(`[name="${CSS.escape(keyOf(field))}"]`);
  const focusButton = () => root.current?.querySelector<HTMLElement>(".primary")?.focus({ preventScroll: true });
  useLayoutEffect(() => {
    root.current?.querySelector(".written")?.scrollIntoView({ block: "nearest" });
    const wrong = root.current?.querySelector<HTMLElement>('[aria-invalid="true"]');
    if (wrong) wrong.focus();
    else focusButton();
  }, [refused]);

  async function accept() {
    if (!ready.length) return;
    const filled = ready.filter((field) => inputOf(field)?.value.trim());
    const attempts = await change(
      "decide-each",
      filled.map((field) => onField(field, "value", inputOf(field)?.value ?? "")),
    );
    onSaved({
      saved: attempts.flatMap((attempt) => ("Ok" in attempt ? [attempt.Ok] : [])),
      skipped: ready.length - filled.length,
    });
    const problems = attempts.flatMap((attempt, at): [string, Message][] =>
      "Err" in attempt ? [[keyOf(filled[at]), attempt.message]] : [],
    );
    if (problems.length) setRefused(new Map(problems));
    else onDone();
  }

  /** The Enter that ends a correction must not accept the whole screen. */
  function leaveInput(event: KeyboardEvent) {
    if (event.key !== "Enter" || !isTyping(event)) return;
    event.preventDefault();
    focusButton();
  }

  return (
    <div class="stack" ref={root} onKeyDown={leaveInput}>
      <div class="written-grid">
        {shown.map((field) => (
          <Tile key={keyOf(field)} field={field} problem={refused?.get(keyOf(field))} />
        ))}
      </div>
      <div class="row commands">
        <Button class="primary" cap="Enter" aria-disabled={!ready.length} run={accept}>
          {t("accept-readings", { count: ready.length })}
        </Button>
        {ready.length > 0 && ready.length < shown.length && <span class="quiet">{t("rest-come-next")}</span>}
      </div>
    </div>
  );
}

export function Handwriting() {
  const [checker, changed, root] = [useStore(who), useStore(revision), useRef<HTMLDivElement>(null)];
  const [turn, setTurn] = useState(0);
  const past = useRef<Outcome[]>([]);
  const [settled, setSettled] = useState(0);
  const skipped = () => past.current.reduce((sum, outcome) => sum + outcome.skipped, 0);
  function next() {
    setSettled(0);
    setTurn((count) => count + 1);
  }
  function note(outcome: Outcome) {
    past.current.push(outcome);
    setSettled((count) => count + outcome.saved.length + outcome.skipped);
  }
  const loaded = useLoad(async () => {
    const { items, total } = await get("handwriting", { who: checker, offset: skipped() });
    await preload(items.map(cropUrl));
    return { items, left: Math.max(0, total - skipped()), turn };
  }, `${checker} ${turn}`);
  const isEmpty = loaded.data?.items.length === 0;
  useEffect(() => void (isEmpty && next()), [isEmpty, changed]);

  async function undo() {
    const outcome = past.current.pop();
    if (!outcome) return toast(t("nothing-to-undo"));
    await change("undo-all", { ids: outcome.saved }).finally(next);
  }
  useKeys(root, [{ key: "Z", label: t("undo"), run: undo }]);

  const { data } = loaded;
  return (
    <div class="stack" ref={root}>
      <div class="row">
        <h1 class="unseen">{t("tab-handwriting")}</h1>
        <span>{t("handwriting-words")}</span>
        <span class="push" id="left">
          {data && t("left", { count: data.left - settled })}
        </span>
        <Button cap="Alt Z" run={undo}>
          {t("undo")}
        </Button>
      </div>
      {isEmpty ? (
        <section class="card stack empty">
          <h2>{t("handwriting-empty")}</h2>
          <p>
            <a href="#/queue">{skipped() ? t("handwriting-left-empty", { count: skipped() }) : t("show-all-doubts")}</a>
          </p>
        </section>
      ) : data?.turn === turn ? (
        <Screenful key={`${checker} ${turn}`} fields={data.items} onSaved={note} onDone={next} />
      ) : (
        <Pending loaded={loaded} />
      )}
    </div>
  );
}
