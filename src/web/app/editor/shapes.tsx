// What both the page and the picture of one question are drawn with.

import type { Field } from "../replies";
import { address } from "../shared/api";
import { state } from "./model";

/** Keeps a value clear of its box's outline. */
const VALUE_GAP_MM = 0.5;

export function Blank({ index, onLoad }: { index: number; onLoad?: () => void }) {
  const [width, height] = state.layout.pages[index].size_mm;
  const href = address("blank", { index });
  return <image href={href} width={width} height={height} preserveAspectRatio="none" onLoad={onLoad} />;
}

export function Values({ field: { options = [] } }: { field: Field }) {
  return (
    <>
      {options.map(({ value, box_mm: [x, y, width, height] }, index) => (
        <text key={index} x={x + width + VALUE_GAP_MM} y={y + height}>
          {value}
        </text>
      ))}
    </>
  );
}
