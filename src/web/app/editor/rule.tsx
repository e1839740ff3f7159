// What a written answer must look like, given and shown by examples.

import type { Field } from "../replies";
import { Button, Input, Labelled } from "../shared/controls";
import { language, t } from "../shared/language";
import { redraw, set, state } from "./model";
import { looksOf, patternFrom, type Look } from "./pattern";

function lookInWords({ shortest, longest }: Look): string {
  return shortest === longest ? shortest : t("editor-looks-range", { shortest, longest });
}

function ruleInWords(pattern?: string): string {
  if (!pattern) return t("editor-rule-none");
  const either = new Intl.ListFormat(language.value.locale, { type: "disjunction" });
  const example = either.format(looksOf(pattern).map(lookInWords)) || state.examples[pattern];
  return example ? t("editor-looks-like", { example }) : t("editor-rule-own");
}

export function Rule({ field }: { field: Field }) {
  function take(examples: string) {
    const pattern = patternFrom(examples);
    return pattern ? set(field, "pattern", pattern) : redraw();
  }
  return (
    <>
      <Labelled label={t("editor-examples")}>
        <Input value="" placeholder={t("editor-examples-placeholder")} onCommit={take} />
      </Labelled>
      <p class="quiet">{t("editor-examples-hint")}</p>
      <div class="row">
        <span class="grow" role="status">
          {ruleInWords(field.pattern)}
        </span>
        <Button disabled={!field.pattern} run={() => set(field, "pattern", "")}>
          {t("editor-rule-remove")}
        </Button>
      </div>
    </>
  );
}
