// The pictures on a field's card: the question as it was scanned, and whatever else bears on it.

import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { BoxMm, FieldView, PageRemark } from "../../replies";
import { Button, Notice, Rect } from "../../shared/controls";
import { listed, t } from "../../shared/language";
import { showDialog } from "../../shared/overlays";
import { answerInWords, scanName, StatusTag } from "../names";
import {
  blankUrl,
  cropUrl,
  Drawing,
  pageUrl,
  RemarkPicture,
  remarkUrl,
  Ring,
  roomy,
  usePicture,
  whole,
} from "../pictures";
import { about } from "../session";

const BADGE_MM = 3;
/** A wider option is a cell or some words, which is outlined as it is. */
const SMALL_OPTION_MM = 8;
/** With no other question above it, this much above a question is left clear. */
const WORDING_MM = 8;

interface Marking {
  field: FieldView;
  keys: string[];
  chosen: string[];
  choose: (value: string) => unknown;
}

function isRow({ box, options }: FieldView): boolean {
  return options.length > 0 && box[3] < 2 * options[0].box[3];
}

function Options({ field, keys, chosen, choose }: Marking) {
  if (!field.options.length) return <Rect box={field.box} class="mark outline" margin={0.8} />;
  return field.options.map(({ value, box }, index) => {
    const [x, y, width, height] = box;
    // The key stands clear of the option, so that it hides no ink.
    const [left, top] = isRow(field)
      ? [x + (width - BADGE_MM) / 2, y + height + 2.6]
      : [x - 6.5, y + (height - BADGE_MM) / 2];
    const state = chosen.includes(value) ? " chosen" : "";
    return (
      <g key={value} class="clickable" onClick={() => choose(value)}>
        <Rect box={box} class={`mark${state}`} rx={1} margin={width > SMALL_OPTION_MM ? 0 : 1.6} />
        <g class={`badge${state}`}>
          <Rect box={[left, top, BADGE_MM, BADGE_MM]} rx={0.7} />
          <text x={left + BADGE_MM / 2} y={top + BADGE_MM / 2}>
            {keys[index]}
          </text>
        </g>
      </g>
    );
  });
}

/** A question's wording may stand anywhere between its options and those above them. */
function topOf({ box: [x, y, width], template, template_page }: FieldView): number {
  const boxes = about.value.templates.find(({ digest }) => digest === template)?.pages[template_page].boxes ?? [];
  const above = boxes.filter(([left, top, w, h]) => top + h <= y && left < x + width && left + w > x);
  return Math.min(y - 1, Math.max(y - WORDING_MM, ...above.map(([, top, , h]) => top + h + 1)));
}

/** Pales the rows above and below, so that there is no doubt which question is meant. */
function Veils({ field, over: [x, y, width, height] }: { field: FieldView; over: BoxMm }) {
  const [top, bottom] = [topOf(field), field.box[1] + field.box[3] + 2];
  const above = Math.min(top, ...field.remarks.map(({ area }) => area[1]));
  const below = Math.max(bottom, ...field.remarks.map(({ area }) => area[1] + area[3]));
  return (
    <>
      <Rect box={[x, y, width, Math.max(0, above - y)]} class="veil" />
      <Rect box={[x, below, width, Math.max(0, y + height - below)]} class="veil" />
      <Rect box={[x, top, 0.8, bottom - top]} class="pointer" />
    </>
  );
}

function Scanned({ crop, ...marking }: Marking & { crop: BoxMm }) {
  const { field } = marking;
  const lineGuesses = field.line.filter((row) => row.field !== field.field);
  // The card is wide and low, so the numbers on an upright line could not be read.
  const isLaidDown = field.kind === "line" && field.box[3] > field.box[2];
  return (
    <div class={isLaidDown ? "crop laid-down" : "crop"} data-must-see="question">
      <Drawing url={cropUrl(field)} area={crop} view={isLaidDown ? crop : roomy(crop)}>
        {lineGuesses.map(
          ({ field: id, box }) => box && <Rect key={id} box={box} class="mark chosen" rx={1} margin={1} />,
        )}
        {!lineGuesses.length && <Veils field={field} over={crop} />}
        {field.remarks.map(({ area }, at) => (
          <Ring key={at} area={area} />
        ))}
        <Options {...marking} />
      </Drawing>
    </div>
  );
}

/** Quarter turns, by page, which last from one of its questions to the next. */
const turns = new Map<string, number>();

/** A scan that was never placed, at about the height where the question should be. */
function Unplaced({ field }: { field: FieldView }) {
  const { picture, error } = usePicture(pageUrl(field.page));
  const [turn, setTurn] = useState(turns.get(field.page) ?? 0);
  const pane = useRef<HTMLDivElement>(null);
  const middle = (field.box[1] + field.box[3] / 2) / field.size[1];
  useLayoutEffect(() => {
    pane.current?.scrollTo(0, middle * pane.current.scrollHeight - pane.current.clientHeight / 2);
  }, [picture, turn, middle]);
  if (!picture) return <Notice of={error && t("key-from-paper")} />;
  const [width, height] = picture.size;
  const [across, down] = turn % 2 ? [height, width] : [width, height];
  const turnOn = () => setTurn(turns.set(field.page, (turn + 1) % 4).get(field.page) ?? 0);
  return (
    <div class="crop">
      <div class="pane" ref={pane} tabIndex={0} role="group" aria-label={t("the-scan")}>
        <svg viewBox={`${-across / 2} ${-down / 2} ${across} ${down}`} aria-hidden="true">
          <image
            href={picture.source}
            x={-width / 2}
            y={-height / 2}
            width={width}
            height={height}
            transform={`rotate(${90 * turn})`}
          />
        </svg>
      </div>
      <Button class="corner" run={turnOn}>
        ↻ {t("turn")}
      </Button>
    </div>
  );
}

function ToKey(marking: Marking) {
  const { field } = marking;
  return (
    <div class="pictures">
      <div class="crop" data-must-see="question">
        <Drawing url={blankUrl(field)} area={whole(field.size)} view={field.question} label={t("the-blank")}>
          <Veils field={field} over={whole(field.size)} />
          <Options {...marking} />
        </Drawing>
      </div>
      <Unplaced field={field} />
    </div>
  );
}

function Captioned({ caption, children }: { caption: ComponentChildren; children: ComponentChildren }) {
  return (
    <figure>
      <figcaption>{caption}</figcaption>
      {children}
    </figure>
  );
}

/** The other ink that its own crop does not show. */
function beyondCrop({ remarks, crop }: FieldView): PageRemark[] {
  const isShown = (area: BoxMm) =>
    crop &&
    [0, 1].every((axis) => area[axis] >= crop[axis] && area[axis] + area[axis + 2] <= crop[axis] + crop[axis + 2]);
  return remarks.filter(({ kind, area }) => kind === "ink" && !isShown(area));
}

function otherCrop(field: FieldView, other: { page: string; field?: string }): string {
  return cropUrl({ page: other.page, field: other.field ?? field.field, crop: field.question });
}

export function picturesOf(field: FieldView): string[] {
  const own = [cropUrl(field), ...(field.crop ? [] : [blankUrl(field)])];
  return [...own, ...field.versions.map((other) => otherCrop(field, other)), ...beyondCrop(field).map(remarkUrl)];
}

export function QuestionPictures({ isBlind, ...marking }: Marking & { isBlind: boolean }) {
  const { field } = marking;
  if (!field.crop) return <ToKey {...marking} />;
  const [own, versions] = [<Scanned key="own" {...marking} crop={field.crop} />, isBlind ? [] : field.versions];
  return (
    <div class="pictures">
      {versions.length ? <Captioned caption={t("this-scan", { answer: answerInWords(field) })}>{own}</Captioned> : own}
      {versions.map((version) => (
        <Captioned
          key={version.page}
          caption={t("other-scan", { scan: scanName(version.scan), answer: answerInWords(field, version.value, null) })}
        >
          <div class="crop" data-must-see={version.page} data-version>
            <Drawing url={otherCrop(field, version)} />
          </div>
        </Captioned>
      ))}
      {beyondCrop(field).map((remark, at) => (
        <div key={at} class="crop aside" data-must-see={`ink ${at}`}>
          <RemarkPicture remark={remark} />
        </div>
      ))}
      {field.elsewhere.length + field.in_file_name.length > 0 && <Elsewhere field={field} />}
    </div>
  );
}

/** What else in the record says who or which visit it is. */
function Elsewhere({ field }: { field: FieldView }) {
  return (
    <div class="elsewhere">
      <div class="pane stack" tabIndex={0} role="group" aria-label={t("elsewhere")}>
        {field.in_file_name.length > 0 && <p>{t("file-name-says", { value: listed(field.in_file_name) })}</p>}
        {field.elsewhere.map((other) => (
          <div key={other.page}>
            <p>
              {t("page-says", { number: other.template_page + 1, value: other.value || t("value-none") })}{" "}
              <StatusTag status={other.status} />
            </p>
            <Drawing url={otherCrop(field, other)} />
          </div>
        ))}
      </div>
    </div>
  );
}

export function Comments({ remarks }: { remarks: PageRemark[] }) {
  const comments = remarks.filter(({ kind }) => kind === "comment");
  return comments.map(({ page, number, text }) => (
    <p key={`${page} ${number}`} class="notice comment" data-must-see={`comment ${page} ${number}`}>
      <strong>{t("comment-in-file")}</strong> <bdi>{text || t("comment-empty")}</bdi>
    </p>
  ));
}

/** The key that opened it. It must not reach the card, and open it again. */
function closeOnP(event: KeyboardEvent, close: () => void) {
  if (event.code !== "KeyP" || event.repeat) return;
  event.preventDefault();
  close();
}

export function showWholePage(title: string, url: string, size?: number[], shapes?: ComponentChildren) {
  const content = (close: () => void) => (
    <div
      class="whole-page"
      tabIndex={0}
      autofocus
      role="group"
      aria-label={title}
      onKeyDown={(event) => closeOnP(event, close)}
    >
      <Drawing url={url} area={size && whole(size)}>
        {shapes}
      </Drawing>
    </div>
  );
  return showDialog({ title, content });
}

export function showPageOf(field: FieldView) {
  if (!field.crop) return showWholePage(scanName(field.scan), pageUrl(field.page));
  const outline = <Rect box={field.box} class="mark chosen review" margin={2.5} />;
  return showWholePage(scanName(field.scan), pageUrl(field.page, field.template), field.size, outline);
}
