// How one score is made from its questions.

import type { Aggregate, Band, Part } from "../../replies";
import { Button, Input, Labelled, Select, TickBox } from "../../shared/controls";
import { t } from "../../shared/language";

interface Props {
  part: Part;
  edit: (changed: Partial<Part>) => void;
  /** The last score cannot be removed. */
  remove?: () => void;
}

function Bands({ part: { bands }, edit }: Props) {
  const change = (at: number, changed: Partial<Band>) => edit({ bands: bands.with(at, { ...bands[at], ...changed }) });
  return bands.map(({ from, name }, at) => (
    <div key={at} class="row">
      <Labelled label={t("band-from")}>
        <Input type="number" step="any" value={String(from)} onType={(text) => change(at, { from: Number(text) })} />
      </Labelled>
      <Labelled label={t("band-name")}>
        <Input size={14} value={name} onType={(text) => change(at, { name: text })} />
      </Labelled>
      <Button aria-label={t("remove-band", { number: at + 1 })} run={() => edit({ bands: bands.toSpliced(at, 1) })}>
        ×
      </Button>
    </div>
  ));
}

export function Rule({ part, edit, remove }: Props) {
  return (
    <section class="card stack">
      <Labelled label={t("score-name")}>
        <Input value={part.label} onType={(label) => edit({ label })} />
      </Labelled>
      <Labelled label={t("options-count-as")}>
        <Select
          label={t("options-count-as")}
          choices={[
            ["", t("count-as-values")],
            ["0", t("count-from-0")],
            ["1", t("count-from-1")],
          ]}
          value={String(part.first_point ?? "")}
          onChange={(first) => edit({ first_point: first ? Number(first) : null })}
        />
      </Labelled>
      <Labelled label={t("score-is")}>
        <Select
          label={t("score-is")}
          choices={[
            ["sum", t("the-sum")],
            ["mean", t("the-mean")],
          ]}
          value={part.aggregate}
          onChange={(kind) => edit({ aggregate: kind as Aggregate })}
        />
      </Labelled>
      <Labelled label={t("blanks-allowed")}>
        <Input
          type="number"
          min={0}
          value={String(part.max_blank)}
          onType={(text) => edit({ max_blank: Math.max(0, Math.floor(Number(text))) })}
        />
      </Labelled>
      <TickBox label={t("as-percent")} checked={part.percent} onChange={(percent) => edit({ percent })} />
      <Bands part={part} edit={edit} />
      <div class="row">
        <Button run={() => edit({ bands: [...part.bands, { from: 0, name: "" }] })}>{t("add-band")}</Button>
        {remove && <Button run={remove}>{t("remove-score")}</Button>}
      </div>
    </section>
  );
}
