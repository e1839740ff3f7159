// One example is enough: offers the other questions that look like the selected one.

import { post, Trouble } from "../shared/api";
import { Button } from "../shared/controls";
import { t } from "../shared/language";
import { meanwhile, toast } from "../shared/overlays";
import { addQuestions } from "./changes";
import { boxOf, partsOf } from "./geometry";
import { edit, isSelected, page, redraw, selectedFields, state, type Offer } from "./model";

export async function findAlike() {
  const [example, another] = selectedFields();
  if (!example?.options || another) throw new Trouble(() => t("editor-alike-needs-one"));
  const wanted = {
    page: state.page,
    example: example.options.map(boxOf),
    taken: state.layout.pages.map(({ fields }) => fields.flatMap(partsOf).map(boxOf)),
  };
  const pages = await meanwhile(t("editor-alike-looking"), () => post("alike", wanted));
  const count = pages.flat().length;
  state.offer = count ? { example, pages } : null;
  toast(count ? t("editor-alike-found", { count }) : t("editor-alike-none"));
  redraw();
}

export function acceptOffer({ example, pages }: Offer) {
  const shown = state.page;
  edit(() => {
    for (const [index, questions] of pages.entries()) {
      state.page = index;
      addQuestions(questions, example);
    }
    state.page = shown;
    state.selection = new Set(page().fields.flatMap(partsOf).filter(isSelected));
  });
}

function refuseOffer() {
  state.offer = null;
  redraw();
}

export function OfferSection({ offer }: { offer: Offer }) {
  const count = offer.pages.flat().length;
  return (
    <section class="stack">
      <h2>{t("editor-alike-found", { count })}</h2>
      <p class="quiet">{t("editor-alike-here", { count: offer.pages[state.page].length })}</p>
      <div class="row">
        <Button class="primary" cap={t("editor-key-enter")} run={() => acceptOffer(offer)}>
          {t("editor-alike-add", { count })}
        </Button>
        <Button cap="Esc" run={refuseOffer}>
          {t("editor-alike-refuse")}
        </Button>
      </div>
    </section>
  );
}
