// Which questionnaires a form holds, and what is still to be confirmed about that.

import type { FormEntry, FormView } from "../../replies";
import { post } from "../../shared/api";
import { Notice, SelectThenApply, type Choices } from "../../shared/controls";
import { listed, say, t, term } from "../../shared/language";
import { confirmed, GuardedButton, meanwhile } from "../../shared/overlays";
import { refresh } from "../session";

/** The table has the rest, beside their pictures. */
const DOUBTS_SHOWN = 3;

export const editorOf = ({ name }: FormEntry) => `form/${encodeURIComponent(name)}/`;

/** Anything more than a suggestion is confirmed in the table, where it can be seen. */
function AcceptSuggestion({ form: { name, version, notes, to_confirm } }: { form: FormView }) {
  if (!notes.is_suggested || to_confirm.length) return null;
  return (
    <GuardedButton kind="primary" run={() => post("forms/confirm", { name, version }).finally(refresh)}>
      {t("that-is-right")}
    </GuardedButton>
  );
}

function Sections({ form: { sections } }: { form: FormView }) {
  return (
    <ul class="sections">
      {sections.map(({ pages, title }, at) => (
        <li key={at}>
          {t("section-pages", {
            count: pages.length,
            pages: listed(pages.map(String)),
            what: title ?? t("own-questions"),
          })}
        </li>
      ))}
    </ul>
  );
}

function Choice({ form, instruments }: { form: FormView; instruments: Choices }) {
  const { name, instrument, notes } = form;
  async function bind(id: string) {
    if (form.is_edited && !(await confirmed(name, t("learnt-anew-words"), t("learn-anew")))) return;
    await meanwhile(t("matching-questions"), () => post("forms/bind", { name, instrument: id })).finally(refresh);
  }
  const own: Choices = instrument?.is_own ? [[instrument.id, t("own-scoring")]] : [];
  const choices: Choices = [["", t("none-of-these")], ...own, ...instruments.filter(([id]) => id !== `form:${name}`)];
  return (
    <div class="row">
      {t(notes.is_suggested ? "this-looks-like" : "questionnaire")}
      <SelectThenApply
        label={t("questionnaire-of", { form: name })}
        choices={choices}
        value={instrument?.id ?? ""}
        onChange={bind}
      >
        <AcceptSuggestion form={form} />
      </SelectThenApply>
    </div>
  );
}

function ToConfirm({ form }: { form: FormView }) {
  const { to_confirm, unplaced } = form;
  if (!to_confirm.length)
    return <Notice of={unplaced.length > 0 && t("questions-not-found", { items: unplaced.join(", ") })} />;
  return (
    <div class="notice stack">
      <strong>{t("until-confirmed")}</strong>
      {to_confirm.slice(0, DOUBTS_SHOWN).map((doubt, at) => (
        <p key={at}>{say(doubt)}</p>
      ))}
      <p>
        <a class="button primary" href={`${editorOf(form)}#/table`}>
          {t("check-and-confirm")}
        </a>
      </p>
    </div>
  );
}

export function FormInstruments({ form, instruments }: { form: FormView; instruments: Choices }) {
  const { instrument, layout, sections, scores } = form;
  const canChoose = form.can_bind && !layout.parts;
  return (
    <>
      {canChoose && <Choice form={form} instruments={instruments} />}
      {sections.some(({ title }) => title) && (!canChoose || sections.length > 1) && <Sections form={form} />}
      {!canChoose && <AcceptSuggestion form={form} />}
      <ToConfirm form={form} />
      <p class="quiet">{instrument ? t("its-scores", { scores: scores.map(term).join("; ") }) : t("no-scores-yet")}</p>
    </>
  );
}
