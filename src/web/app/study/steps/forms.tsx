// A study's forms: seeing what was found on each, and saying which questionnaire it is.

import type { ComponentChildren } from "preact";
import type { DateOrder, Field, FormEntry, FormView } from "../../replies";
import { address, get, post } from "../../shared/api";
import { Button, Labelled, Notice, Pending, Rect, SelectThenApply, type Choices } from "../../shared/controls";
import { listed, say, t, term } from "../../shared/language";
import { confirmed, showDialog } from "../../shared/overlays";
import { Drawing, whole } from "../pictures";
import { linkTo, refresh, useOwn } from "../session";
import { AddForm } from "./add-form";
import { editorOf, FormInstruments } from "./form-instruments";

const DATE_ORDERS = ["dmy", "mdy", "ymd"] as const;
/** More things to check are folded away. */
const CHECKS_SHOWN = 2;

function FoundField({ field: { id, options, box_mm }, isDoubted }: { field: Field; isDoubted: boolean }) {
  if (!options) return box_mm ? <Rect box={box_mm} class="found text" /> : null;
  const [x, y] = options[0].box_mm;
  return (
    <>
      {options.map((option) => (
        <Rect key={option.value} box={option.box_mm} class={isDoubted ? "found doubted" : "found"} />
      ))}
      <text class="caption" x={x - 1} y={y + 2.6} text-anchor="end">
        {id}
      </text>
    </>
  );
}

/** The blank page with what was found on it. */
function Sheet({ form, index }: { form: FormView; index: number }) {
  const { size_mm, fields } = form.layout.pages[index];
  const title = t("page-of", { number: index + 1, form: form.name });
  const drawing = () => (
    <Drawing
      url={address("blank", { index, version: form.notes.version }, editorOf(form))}
      area={whole(size_mm)}
      label={t("the-blank")}
    >
      {fields.map((field) => (
        <FoundField key={field.id} field={field} isDoubted={form.doubts.some((doubt) => doubt.field === field.id)} />
      ))}
      {form.notes.gaps[index]?.map((gap, at) => (
        <Rect key={at} box={gap} class="found gap" margin={1} />
      ))}
    </Drawing>
  );
  return (
    <Button
      class="sheet"
      aria-label={t("enlarge", { what: title })}
      run={() => showDialog({ title, content: drawing })}
    >
      {drawing()}
    </Button>
  );
}

async function setDateOrder(form: FormView, order: string) {
  const { layout, revision } = await get("template", {}, editorOf(form));
  for (const field of layout.pages.flatMap((page) => page.fields))
    if (field.kind === "date") field.date_order = (order || undefined) as DateOrder;
  await post("save", { layout, revision }, editorOf(form));
  await refresh();
}

function FormCard({
  form,
  instruments,
  children,
}: {
  form: FormView;
  instruments: Choices;
  children: ComponentChildren;
}) {
  const fields = form.layout.pages.flatMap((page) => page.fields);
  const written = fields.filter((field) => !field.options);
  const [date, { to_check }] = [written.find((field) => field.kind === "date"), form.notes];
  const orders: Choices = [
    ["", t("date-order-ask")],
    ...DATE_ORDERS.map((order): Choices[number] => [order, t(`date-order-${order}`)]),
  ];
  return (
    <section class="card form" data-form={form.name}>
      <div class="stack">
        <h2>{form.name}</h2>
        <p>
          {t("found-questions", { questions: fields.length - written.length, pages: form.layout.pages.length })}{" "}
          {written.length > 0 &&
            t("found-room", { names: listed([...new Set(written.map(({ id, label }) => term(label ?? id)))]) })}{" "}
          {t("check-every-box")}
        </p>
        <FormInstruments form={form} instruments={instruments} />
        {to_check.length > 0 && (
          <details class="notice" open={to_check.length <= CHECKS_SHOWN}>
            <summary>{t("things-to-check", { count: to_check.length })}</summary>
            {to_check.map((warning, at) => (
              <p key={at}>{say(warning)}</p>
            ))}
          </details>
        )}
        {date && (
          <Labelled label={t("dates-are-written")}>
            <SelectThenApply
              label={t("dates-are-written")}
              choices={orders}
              value={date.date_order ?? ""}
              onChange={(order) => setDateOrder(form, order)}
            />
          </Labelled>
        )}
        <div class="row">
          {form.has_own_questions && (
            <a class="button" href={linkTo("scoring", { form: form.name })}>
              {t(form.instrument?.is_own ? "change-scoring" : "set-up-scoring")}
            </a>
          )}
          <a class="button" href={`${editorOf(form)}#/table`}>
            {t("open-table")}
          </a>
          {children}
        </div>
      </div>
      <div class="sheets">
        {form.layout.pages.map((_, index) => (
          <Sheet key={index} form={form} index={index} />
        ))}
      </div>
    </section>
  );
}

function Commands({ form, names }: { form: FormEntry; names: string[] }) {
  const { name } = form;
  const at = names.indexOf(name);
  async function remove() {
    if (await confirmed(name, t("remove-form-words"), t("remove"))) await post("forms/remove", { name }).then(refresh);
  }
  return (
    <>
      <a class="button" href={editorOf(form)}>
        {t("open-editor")}
      </a>
      {at > 0 && (
        <Button run={() => post("plan", { forms: names.with(at - 1, name).with(at, names[at - 1]) }).then(refresh)}>
          {t("move-up")}
        </Button>
      )}
      {!("layout" in form && form.is_in_use) && <Button run={remove}>{t("remove")}</Button>}
    </>
  );
}

export function Forms() {
  const loaded = useOwn(() => get("forms"));
  const { forms = [], instruments = [] } = loaded.data ?? {};
  const [names, sound] = [forms.map(({ name }) => name), forms.filter((form) => "layout" in form)];
  const ownScorings: Choices = sound
    .filter(({ instrument, layout }) => instrument?.is_own && !layout.parts)
    .map(({ name }) => [`form:${name}`, t("same-as", { form: name })]);
  return (
    <>
      <div class="row">
        <h1>{t("step-forms")}</h1>
        {forms.length > 1 && <span class="quiet">{t("forms-in-order")}</span>}
        {sound.length > 0 && !sound.some(({ notes, doubts }) => notes.is_suggested || doubts.length) && (
          <a class="button primary push" href="#/scans">
            {t("next-scans")}
          </a>
        )}
      </div>
      {forms.map((form) =>
        "layout" in form ? (
          <FormCard key={form.name} form={form} instruments={[...instruments, ...ownScorings]}>
            <Commands form={form} names={names} />
          </FormCard>
        ) : (
          <section key={form.name} class="card stack">
            <h2>{form.name}</h2>
            <Notice of={form.trouble} />
            <div class="row">
              <Commands form={form} names={names} />
            </div>
          </section>
        ),
      )}
      {loaded.data ? <AddForm isFirst={!forms.length} /> : <Pending loaded={loaded} />}
    </>
  );
}
