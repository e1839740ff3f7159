// One doubt for all the forms that have ink, or other printed words, at one place.

import type { Action, SharedSample, SharedView } from "../../replies";
import { get, Trouble } from "../../shared/api";
import { CommandButtons, useKeys, type Command } from "../../shared/commands";
import { Rect } from "../../shared/controls";
import { t, type PlainId } from "../../shared/language";
import { scanName } from "../names";
import { blankUrl, Drawing, RemarkPicture, Ring, whole } from "../pictures";
import { change, go } from "../session";
import { CardHeading, useCard } from "./card";
import type { PageHandlers } from "./run";

async function openEditor({ template_id, template_page, areas, fields }: SharedView, add: "question" | "option") {
  const form = (await get("forms")).forms.find((form) => "layout" in form && form.layout.id === template_id);
  if (!form) throw new Trouble(() => t("form-cannot-be-opened"));
  const errand = JSON.stringify({ add, page: template_page, areas, fields });
  location.href = `form/${encodeURIComponent(form.name)}/#${encodeURIComponent(errand)}`;
}

function Samples({ samples, name }: { samples: SharedSample[]; name: string }) {
  return (
    <div class="samples" data-must-see={name}>
      <div class="pane" tabIndex={0} role="group" aria-label={t("the-scans")}>
        {samples.map(({ remark, scan }) => (
          <figure key={`${remark.page} ${remark.number}`}>
            <RemarkPicture remark={remark} />
            <figcaption class="quiet">{scanName(scan)}</figcaption>
          </figure>
        ))}
      </div>
    </div>
  );
}

function Ink({ doubt }: { doubt: SharedView }) {
  return (
    <div class="pictures">
      <Samples samples={doubt.samples} name="ink" />
      <div class="crop aside">
        <Drawing url={blankUrl(doubt)} area={whole(doubt.size)} label={t("the-blank")}>
          {doubt.areas.map((area, at) => (
            <Rect key={at} box={area} class="remark filled" />
          ))}
        </Drawing>
      </div>
    </div>
  );
}

function Print({ doubt }: { doubt: SharedView }) {
  return doubt.areas.map((area, index) => {
    const samples = doubt.samples.filter((sample) => sample.area === index);
    return (
      <div key={index} class="pictures">
        <figure>
          <figcaption>{t("your-form-says")}</figcaption>
          <div class="crop">
            <Drawing
              url={blankUrl(doubt)}
              area={whole(doubt.size)}
              view={samples[0]?.remark.picture ?? area}
              label={t("the-blank")}
            >
              <Ring area={area} />
            </Drawing>
          </div>
        </figure>
        <figure class="double">
          <figcaption>{t("the-scans-say")}</figcaption>
          <Samples samples={samples} name={`print ${index}`} />
        </figure>
      </div>
    );
  });
}

/** Enter does nothing here, since a key pressed out of habit would decide for every form. */
export function SharedCard({ doubt, save, commands }: PageHandlers & { doubt: SharedView }) {
  const { root, hasStood, deciding } = useCard();
  const decision = (key: string, label: PlainId, action: Action, saved: PlainId) =>
    deciding({
      key,
      label: t(label),
      run: () => save(() => change("decide-shared", { id: doubt.id, action }), t(saved)),
    });
  const isPrint = doubt.kind === "print";
  const own: Command[] = isPrint
    ? [
        decision("Y", "is-same-form", "same_form", "saved-same-form"),
        decision("A", "is-other-form", "other_form", "saved-other-form"),
      ]
    : [
        decision("I", "ignore-place", "ignore", "saved-ignored"),
        { key: "Q", label: t("add-question-here"), run: () => openEditor(doubt, "question") },
        { key: "O", label: t("add-option-here"), run: () => openEditor(doubt, "option") },
        { key: "E", label: t("look-at-each"), run: () => go("queue", { shared: doubt.id }) },
      ];
  useKeys(root, [...own, ...commands]);
  const shown = new Set(doubt.samples.map(({ remark }) => remark.page)).size;
  return (
    <section ref={root} class="card stack doubt" tabIndex={-1} data-doubt={doubt.kind} aria-busy={!hasStood}>
      <CardHeading title={t(isPrint ? "print-differs" : "ink-recurs", { count: doubt.forms })}>
        <span class="quiet">{t("page-of", { number: doubt.template_page + 1, form: doubt.template_id })}</span>
      </CardHeading>
      <p>
        {t(isPrint ? "print-differs-words" : "ink-recurs-words")}{" "}
        {shown < doubt.forms && t("some-are-shown", { count: shown })}
      </p>
      {isPrint ? <Print doubt={doubt} /> : <Ink doubt={doubt} />}
      <CommandButtons commands={[...own, ...commands]} />
    </section>
  );
}
