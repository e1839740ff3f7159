// Strips of the blank form, which show one question or one place.

import type { ComponentChildren } from "preact";
import type { BoxMm, Field } from "../replies";
import { Rect } from "../shared/controls";
import { t } from "../shared/language";
import { Store } from "../shared/store";
import { areaOf, boxOf, clamp, gap, partsOf, Y } from "./geometry";
import { state } from "./model";
import { sharesGrid } from "./order";
import { Blank, Values } from "./shapes";

/** A question's words stand above its options, up to the question before. In a grid they stand beside them. */
const ABOVE_MM = { least: 3.5, most: 20 };
const BELOW_MM = 4;
/** Room for a grid's headings, which may have three lines. */
const HEADINGS_MM = 14;
/** Rows that lie further apart have room for headings of their own. */
const ROW_GAP_MM = 10;
/** An outline stands off its option, so that a printed digit can still be read. */
const CLEAR_MM = 0.8;

/** The pages whose picture has arrived. */
export const loadedPages = new Store<number[]>([]);

interface StripProps {
  page: number;
  top: number;
  bottom: number;
  label: string;
  children?: ComponentChildren;
}

function Strip({ page, top, bottom, label, children }: StripProps) {
  const [width] = state.layout.pages[page].size_mm;
  const arrive = () => loadedPages.value.includes(page) || loadedPages.set([...loadedPages.value, page]);
  return (
    <svg class="printed" role="img" aria-label={label} viewBox={`0 ${top} ${width} ${bottom - top}`}>
      <Blank index={page} onLoad={arrive} />
      {children}
    </svg>
  );
}

function continuesGrid(field: Field, before?: Field): boolean {
  return !!before && gap(areaOf(field), areaOf(before), Y) < ROW_GAP_MM && sharesGrid(field.options ?? [], before);
}

/** A row of a grid cannot be judged without the headings over the grid's first row. */
function Headings({ field, page }: { field: Field; page: number }) {
  const { fields } = state.layout.pages[page];
  let first = fields.indexOf(field);
  while (continuesGrid(fields[first], fields[first - 1])) first -= 1;
  const top = areaOf(fields[first])[Y];
  if (top + ABOVE_MM.least > areaOf(field)[Y]) return null;
  return <Strip page={page} top={top - HEADINGS_MM} bottom={top} label={t("editor-picture-headings")} />;
}

export function QuestionPicture({ field, page, withHeadings }: { field: Field; page: number; withHeadings: boolean }) {
  const { fields } = state.layout.pages[page];
  const [area, before] = [areaOf(field), fields[fields.indexOf(field) - 1]];
  const [, y, , height] = area;
  const room = before && areaOf(before)[Y] < y ? gap(area, areaOf(before), Y) : Infinity;
  const top = Math.max(0, y - clamp(room, ABOVE_MM.least, ABOVE_MM.most));
  return (
    <>
      {withHeadings && <Headings field={field} page={page} />}
      <Strip page={page} top={top} bottom={y + height + BELOW_MM} label={t("editor-picture", { name: field.id })}>
        <g class={field.options ? "field" : "field text"}>
          {partsOf(field).map((part, index) => (
            <Rect key={index} box={boxOf(part)} margin={CLEAR_MM} class="box" />
          ))}
          <g transform={`translate(${CLEAR_MM})`}>
            <Values field={field} />
          </g>
        </g>
      </Strip>
    </>
  );
}

export function PlacePicture({ page, box }: { page: number; box: BoxMm }) {
  const [, y, , height] = box;
  const label = t("editor-picture-place", { number: page + 1 });
  return (
    <Strip page={page} top={Math.max(0, y - HEADINGS_MM)} bottom={y + height + BELOW_MM} label={label}>
      <Rect box={box} margin={1} class="errand" />
    </Strip>
  );
}
