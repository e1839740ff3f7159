// The page, with its fields drawn over it.

import { useLayoutEffect, useRef } from "preact/hooks";
import type { BoxMm, Field } from "../replies";
import { Rect } from "../shared/controls";
import { t } from "../shared/language";
import { useStore } from "../shared/store";
import { errand } from "./errand";
import { areaOf, boxOf, partsOf } from "./geometry";
import { isBooklet, itemOf, questionnaires, unplaced } from "./items";
import { isSelected, page, state } from "./model";
import { pressHandle, pressPage, pressParts, preview } from "./pointer";
import { Blank, Values } from "./shapes";
import { tool } from "./tools";
import { reveals, zoom } from "./view";

/** Keeps a question's outline clear of its boxes. */
const HULL_MARGIN_MM = 0.8;
/** Half the handle's side. More would cover a small box. */
const HANDLE_MM = 0.8;
/** From a field's corner to the end of its name, which so stands outside the outline and level with the first box. */
const NAME_OFFSET_MM = { x: -1.4, y: 2.4 };

/** An unscored question stands out only while it may be one that the questionnaire still lacks. */
function classOf(field: Field, lacksItems: boolean): string {
  if (!field.options) return "field text";
  return lacksItems && !itemOf(field) ? "field unbound" : "field";
}

function FieldShape({ field, lacksItems }: { field: Field; lacksItems: boolean }) {
  const parts = partsOf(field);
  const area = areaOf(field);
  return (
    <g class={classOf(field, lacksItems)} data-id={field.id}>
      {field.options && <Rect box={area} margin={HULL_MARGIN_MM} class="hull" />}
      {parts.map((part, index) => (
        <g key={index} onPointerDown={(event) => pressParts(event, [part])}>
          <Rect box={boxOf(part)} class={isSelected(part) ? "box selected" : "box"} />
        </g>
      ))}
      <Values field={field} />
      <text
        class="name"
        x={area[0] + NAME_OFFSET_MM.x}
        y={area[1] + NAME_OFFSET_MM.y}
        onPointerDown={(event) => pressParts(event, parts)}
      >
        {field.id}
      </text>
    </g>
  );
}

function Outlines({ boxes, kind }: { boxes: BoxMm[]; kind: string }) {
  return (
    <g>
      {boxes.map((box, index) => (
        <Rect key={index} box={box} class={kind} />
      ))}
    </g>
  );
}

function Handle() {
  const [first] = state.selection;
  if (!first || tool.name !== "select") return null;
  const [x, y, width, height] = boxOf(first);
  return (
    <g onPointerDown={pressHandle}>
      <Rect box={[x + width, y + height, 0, 0]} margin={HANDLE_MM} class="handle" />
    </g>
  );
}

export function Canvas() {
  const canvas = useRef<SVGSVGElement>(null);
  const dragged = useStore(preview);
  const scale = useStore(zoom);
  const revealed = useStore(reveals);
  useLayoutEffect(() => {
    const selected = [...(canvas.current?.querySelectorAll(".selected") ?? [])];
    selected.at(-1)?.scrollIntoView({ block: "nearest", inline: "nearest" });
  }, [revealed]);
  useLayoutEffect(() => {
    canvas.current?.querySelector(".errand, .selected")?.scrollIntoView({ block: "center" });
  }, []);

  const [width, height] = page().size_mm;
  const offered = state.offer?.pages[state.page].flat() ?? [];
  const lacksItems = !isBooklet() && questionnaires().some((of) => unplaced(of).length > 0);
  return (
    <div id="desk" tabIndex={0} role="group" aria-label={t("editor-canvas")}>
      <svg
        ref={canvas}
        class={tool.name === "select" ? "" : "drawing"}
        viewBox={`0 0 ${width} ${height}`}
        width={`${100 * scale}%`}
        onPointerDown={pressPage}
      >
        <Blank index={state.page} />
        <Outlines boxes={state.place?.page === state.page ? [state.place.box] : []} kind="errand" />
        <Outlines boxes={errand?.page === state.page ? errand.areas : []} kind="errand" />
        <g>
          {page().fields.map((field, index) => (
            <FieldShape key={index} field={field} lacksItems={lacksItems} />
          ))}
        </g>
        <Outlines boxes={[...offered, ...dragged]} kind="preview" />
        <Handle />
      </svg>
    </div>
  );
}
