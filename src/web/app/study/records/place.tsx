// Says which page of which form an unread page is, and places it by four points or leaves it to be entered by hand.

import type { TargetedMouseEvent } from "preact";
import { useState } from "preact/hooks";
import type { BlankView, PageView } from "../../replies";
import { get, Trouble } from "../../shared/api";
import { Button, Labelled, Select } from "../../shared/controls";
import { t } from "../../shared/language";
import { showDialog } from "../../shared/overlays";
import { scanName } from "../names";
import { blankUrl, Drawing, pageUrl, usePicture, whole } from "../pictures";
import { about, change, go } from "../session";

type Point = [number, number];

const POINTS = 4;
/** Boxes outline the page well enough if each three of them span this share of it, twice over. */
const LEAST_SPAN = 0.04;

/** Boxes near the four corners of the print, or the paper's corners if the boxes span too little. */
function landmarks({ size: [width, height], boxes }: BlankView): Point[] {
  const centres = boxes.map(([x, y, w, h]): Point => [x + w / 2, y + h / 2]);
  const corners: Point[] = [
    [0, 0],
    [width, 0],
    [width, height],
    [0, height],
  ];
  const nearest = ([x, y]: Point) =>
    centres.toSorted((a, b) => Math.hypot(a[0] - x, a[1] - y) - Math.hypot(b[0] - x, b[1] - y))[0];
  const points = corners.map((corner) => nearest(corner) ?? corner);
  const spansEnough = (_: Point, index: number) => {
    const [a, b, c] = [0, 1, 2].map((step) => points[(index + step) % POINTS]);
    return (b[0] - a[0]) * (c[1] - b[1]) - (b[1] - a[1]) * (c[0] - b[0]) > LEAST_SPAN * width * height;
  };
  return points.every(spansEnough) ? points : corners;
}

function Pinboard({
  url,
  label,
  size,
  points,
  onPoint,
}: {
  url: string;
  label: string;
  size: number[];
  points: Point[];
  onPoint: (point: Point) => void;
}) {
  const unit = size[0] / 100;
  function click({ clientX, clientY, currentTarget }: TargetedMouseEvent<SVGSVGElement>) {
    const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(currentTarget.getScreenCTM()?.inverse());
    onPoint([x, y]);
  }
  return (
    <Drawing
      url={url}
      label={label}
      area={whole(size)}
      view={[-3 * unit, -4 * unit, size[0] + 10 * unit, size[1] + 8 * unit]}
      onClick={click}
    >
      {points.map(([x, y], index) => (
        <g key={index} class="pin">
          <circle cx={x} cy={y} r={1.6 * unit} />
          <text x={x + 2 * unit} y={y + 1.8 * unit} font-size={5 * unit}>
            {index + 1}
          </text>
        </g>
      ))}
    </Drawing>
  );
}

function blanks() {
  return about.value.templates
    .filter(({ is_removed }) => !is_removed)
    .flatMap(({ digest, id, pages }) =>
      pages.map((layout, index) => ({ template: digest, template_page: index, form: id, layout })),
    );
}

function Placing({ page }: { page: PageView }) {
  const [choices] = useState(blanks);
  const [chosen, setChosen] = useState(0);
  const [marks, setMarks] = useState(landmarks(choices[0].layout));
  const [points, setPoints] = useState<Point[]>([]);
  const [{ picture, error }, blank] = [usePicture(pageUrl(page.key)), choices[chosen]];
  const [size, isSet] = [picture?.size ?? [1, 1], points.length === POINTS];

  function choose(index: number) {
    setChosen(index);
    setMarks(landmarks(choices[index].layout));
    setPoints([]);
  }
  async function send(isByPoints: boolean) {
    const pairs = points.map(([x, y], index) => [...marks[index], x / size[0], y / size[1]]);
    const { template, template_page } = blank;
    await change("place", {
      page: page.key,
      seen: page.revision,
      template,
      template_page,
      points: isByPoints ? pairs : null,
    });
    const record = await get("record", { page: page.key });
    if (record.open_doubts) go("queue", { record: record.id });
    else go("record", { page: page.key });
  }
  return (
    <>
      <Labelled label={t("this-is")}>
        <Select
          label={t("this-is")}
          choices={choices.map(({ form, template_page }, at) => [
            String(at),
            t("page-of", { number: template_page + 1, form }),
          ])}
          value={String(chosen)}
          onChange={(at) => choose(Number(at))}
        />
      </Labelled>
      <div class="halves pinboards">
        <Pinboard
          url={blankUrl(blank)}
          label={t("the-blank")}
          size={blank.layout.size}
          points={marks}
          onPoint={(point) => isSet || setMarks(marks.with(points.length, point))}
        />
        <Pinboard
          url={pageUrl(page.key)}
          label={t("the-scan")}
          size={size}
          points={points}
          onPoint={(point) => isSet || setPoints([...points, point])}
        />
      </div>
      <div class="row commands">
        {!error && (
          <span role="status">{isSet ? t("points-set") : t("click-point", { number: points.length + 1 })}</span>
        )}
        <Button class="push" disabled={!points.length} run={() => setPoints([])}>
          {t("start-again")}
        </Button>
        <Button run={() => send(false)}>{t("key-by-hand")}</Button>
        <Button class="primary" disabled={!isSet} run={() => send(true)}>
          {t("read-it")}
        </Button>
      </div>
    </>
  );
}

export async function place(page: PageView) {
  if (!blanks().length) throw new Trouble(() => t("no-form-yet"));
  await showDialog({ title: scanName(page.scan), content: () => <Placing page={page} /> });
}
