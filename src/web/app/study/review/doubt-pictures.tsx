// Drawings of the usual doubts, each with what to do, for the help card.

import { t } from "../../shared/language";

const BOXES = [14, 54, 94];
const cross = (x: number) => `M${x + 1} 9l15 18M${x + 17} 8l-17 19`;

/** Each is pen strokes over three boxes, and perhaps fainter ones. */
const DRAWINGS = [
  { reason: "two_marks", pen: cross(14) + cross(54) },
  { reason: "corrected", pen: `${cross(14)}M12 12l20 1-20 4 21 2-21 3 20 3${cross(94)}` },
  { reason: "between", pen: cross(34) },
  { reason: "faint", pen: "", faint: "M57 19l4 4 7-10" },
  { reason: "struck_through", pen: `${cross(54)}M4 24L122 11` },
  { reason: "stray_ink", pen: `${cross(14)}M38 12c0-7 10-7 10-1 0 4-5 4-5 10m0 4v1` },
] as const;

export function DoubtPictures() {
  return (
    <div class="doubt-pictures">
      {DRAWINGS.map((drawing) => (
        <figure key={drawing.reason}>
          <svg viewBox="0 0 126 36" aria-hidden="true">
            {BOXES.map((x) => (
              <rect key={x} x={x} y={10} width={16} height={16} />
            ))}
            <path d={drawing.pen} />
            {"faint" in drawing && <path class="faint" d={drawing.faint} />}
          </svg>
          <figcaption>
            <strong>{t(`reason-${drawing.reason}`)}.</strong> {t(`advice-${drawing.reason}`)}
          </figcaption>
        </figure>
      ))}
    </div>
  );
}
