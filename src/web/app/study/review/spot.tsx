// Checks on what was read with certainty: a contact sheet, and a random sample that is entered blind.

import { useState } from "preact/hooks";
import type { ErrorRate, FieldView, Sample as Rates, TemplateView } from "../../replies";
import { get } from "../../shared/api";
import { Button, Input, Labelled, Pending, Select } from "../../shared/controls";
import { number, t, term } from "../../shared/language";
import { useStore } from "../../shared/store";
import { scanName } from "../names";
import { Pager, type ScreenProps } from "../pager";
import { cropUrl, Drawing, grown } from "../pictures";
import { about, go, useOwn, who } from "../session";
import { correct } from "./field-card";
import { Run } from "./run";

/** With no error among so many, the rate is shown to be under 1 in 80. */
const USUAL_SAMPLE = 300;
const LONGEST_LABEL = 50;

export function RatesInWords({ marks, handwriting }: Record<"marks" | "handwriting", ErrorRate | null | undefined>) {
  const line = (id: "rate-marks" | "rate-handwriting", rate?: ErrorRate | null) =>
    rate?.fields ? (
      <p>
        {t(id, {
          errors: rate.errors,
          fields: rate.fields,
          rate: number(rate.per_10000),
          low: number(rate.low),
          high: number(rate.high),
        })}
      </p>
    ) : null;
  return (
    <div id="rate">
      {line("rate-marks", marks)}
      {line("rate-handwriting", handwriting)}
    </div>
  );
}

/** Only the options, and all at one size, so that a mark in another place stands out. */
function Tile({ field }: { field: FieldView }) {
  return (
    <Button title={scanName(field.scan)} run={() => correct(field)}>
      <Drawing url={cropUrl(field)} area={field.crop ?? undefined} view={grown(field.box, 4, 3)} />
    </Button>
  );
}

/** Unless a value is asked for, the first that anyone gave is shown. */
async function sheetOf(template: string, field: string, values: string[], offset: number) {
  for (const value of values) {
    const sheet = await get("sheet", { template, field, value, offset });
    if (sheet.total || value === values.at(-1)) return { ...sheet, value };
  }
}

function ContactSheet({ query, template }: ScreenProps & { template: TemplateView }) {
  const field = template.fields.find(({ id }) => id === query.get("field")) ?? template.fields[0];
  const asked = query.get("value")?.slice(1);
  const loaded = useOwn(
    () => sheetOf(template.digest, field.id, asked === undefined ? field.values : [asked], Number(query.get("offset"))),
    String(query),
  );
  const [sheet, { templates }] = [loaded.data, useStore(about)];
  const at = { template: template.digest, field: field.id };
  const isTall = sheet?.items[0] && sheet.items[0].box[3] > sheet.items[0].box[2];
  return (
    <>
      <div class="row">
        {templates.length > 1 && (
          <Select
            label={t("form")}
            choices={templates.filter(({ fields }) => fields.length).map(({ digest, id }) => [digest, id])}
            value={template.digest}
            onChange={(digest) => go("spot", { template: digest })}
          />
        )}
        <Select
          label={t("question")}
          choices={template.fields.map(({ id, label }) => [
            id,
            label === id ? id : `${id}: ${term(label).slice(0, LONGEST_LABEL)}`,
          ])}
          value={field.id}
          onChange={(id) => go("spot", { ...at, field: id })}
        />
        {[...field.values, ""].map((value) => (
          // An empty value would be left out of the address, so each has a sign before it.
          <Button
            key={value}
            aria-pressed={value === sheet?.value}
            run={() => go("spot", { ...at, value: `=${value}` })}
          >
            {value || t("no-answer")}
          </Button>
        ))}
        <span class="quiet push">{sheet && t("read-so", { count: sheet.total })}</span>
      </div>
      {!sheet && <Pending loaded={loaded} />}
      <div class={isTall ? "tiles narrow" : "tiles"}>
        {sheet?.items.map((item) => (
          <Tile key={`${item.page} ${item.field}`} field={item} />
        ))}
      </div>
      <Pager screen="spot" query={query} count={sheet?.items.length ?? 0} />
    </>
  );
}

export function Spot({ query }: ScreenProps) {
  const [[size, setSize], [seed, setSeed]] = [useState(String(USUAL_SAMPLE)), useState("1")];
  const rates = useOwn(() => get("sample", { size: 0 })).data;
  const templates = useStore(about).templates.filter(({ fields }) => fields.length);
  const template = templates.find(({ digest }) => digest === query.get("template")) ?? templates[0];
  const start = (handwriting: boolean) =>
    go("sample", { size: Math.max(1, Math.round(Number(size)) || USUAL_SAMPLE), seed, handwriting });
  return (
    <>
      <h1 class="unseen">{t("tab-spot")}</h1>
      <section class="card stack">
        <h2>{t("own-error-rate")}</h2>
        <p>{t("own-error-rate-words")}</p>
        <RatesInWords marks={rates?.rate} handwriting={rates?.handwriting_rate} />
        <div class="row">
          <Labelled label={t("sample-size")}>
            <Input type="number" min={1} value={size} onType={setSize} />
          </Labelled>
          <Labelled label={t("sample-number")}>
            <Input size={6} value={seed} onType={setSeed} />
          </Labelled>
          <Button class="primary" run={() => start(false)}>
            {t("sample-start")}
          </Button>
          <Button run={() => start(true)}>{t("sample-handwriting")}</Button>
        </div>
      </section>
      {template && (
        <section class="card stack">
          <h2>{t("contact-sheet")}</h2>
          <p class="quiet">{t("contact-sheet-words")}</p>
          <ContactSheet query={query} template={template} />
        </section>
      )}
    </>
  );
}

export function Sample({ query }: ScreenProps) {
  const [rates, setRates] = useState<Rates>();
  async function source(offset: number) {
    const wanted = {
      size: Number(query.get("size")),
      seed: query.get("seed") ?? "",
      handwriting: query.get("handwriting") === "true",
    };
    const listing = await get("sample", { ...wanted, offset });
    setRates(listing);
    return listing;
  }
  const ending = (
    <>
      <h2>{t("sample-done")}</h2>
      <RatesInWords marks={rates?.rate} handwriting={rates?.handwriting_rate} />
      <p>
        {t("sample-differences")} <a href="#/queue">{t("show-all-doubts")}</a>
      </p>
    </>
  );
  return (
    <>
      <h1 class="unseen">{t("tab-spot")}</h1>
      <Run
        subject={`${query} ${useStore(who)}`}
        source={source}
        isBlind
        controls={<span>{t("sample-enter-what-you-see")}</span>}
        ending={ending}
      />
    </>
  );
}
