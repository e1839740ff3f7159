// Sets each printed question beside the item and the values that it is scored as.

import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Field, Item } from "../replies";
import { Trouble } from "../shared/api";
import { CommandButtons, useKeys, type Command } from "../shared/commands";
import { Rect, Table } from "../shared/controls";
import { t, term } from "../shared/language";
import { showDialog, toast } from "../shared/overlays";
import { useShown } from "../shared/shown";
import { useStore } from "../shared/store";
import { reverseValues } from "./changes";
import { areaOf, boxOf, partsOf } from "./geometry";
import { changes, edit, itemOf, redraw, state } from "./model";
import { Blank, Values } from "./shapes";
import { revealSelection } from "./view";

/** How much of the page is shown around the options. A question's words and headings stand above them. */
const AROUND_MM = { above: 20, below: 6 };

interface Binding {
  field: Field;
  item: Item;
  page: number;
  /** All that is being confirmed, so that a change asks again. */
  key: string;
}

const confirmedKeys = new Set<string>();

function isConfirmed({ key }: Binding): boolean {
  return confirmedKeys.has(key);
}

function bindings(): Binding[] {
  return state.layout.pages.flatMap(({ fields }, page) =>
    fields.flatMap((field) => {
      const item = itemOf(field);
      const key = JSON.stringify([state.layout.instrument, field.id, field.options]);
      return item && field.options ? [{ field, item, page, key }] : [];
    }),
  );
}

function Printed({ binding: { field, page }, onLoad }: { binding: Binding; onLoad: () => void }) {
  const [, y, , height] = areaOf(field);
  const [width] = state.layout.pages[page].size_mm;
  return (
    <svg
      class="printed"
      role="img"
      aria-label={t("editor-confirm-picture", { name: field.id })}
      viewBox={`0 ${y - AROUND_MM.above} ${width} ${AROUND_MM.above + height + AROUND_MM.below}`}
      data-must-see="print"
    >
      <Blank index={page} onLoad={onLoad} />
      <g class="field">
        {partsOf(field).map((part, index) => (
          <Rect key={index} box={boxOf(part)} class="box selected" />
        ))}
        <Values field={field} />
      </g>
    </svg>
  );
}

function Meanings({ binding: { field, item } }: { binding: Binding }) {
  const question = [<strong>{field.label}</strong>, <strong>{`${item.id}: ${term(item.label)}`}</strong>];
  const options = (field.options ?? []).map(({ label, value }, index) => {
    const meaning = term(item.value_labels[item.values.indexOf(value)] ?? "");
    return { key: index, cells: [label ?? t("editor-option-number", { number: index + 1 }), `${value} ${meaning}`] };
  });
  return (
    <div class="meanings" data-must-see="meanings">
      <Table
        header={[t("editor-on-paper"), t("editor-scored-as")]}
        rows={[{ key: "question", cells: question }, ...options]}
      />
    </div>
  );
}

interface QuestionProps {
  binding: Binding;
  accept: () => void;
  move: (step: number) => void;
  close: () => void;
}

function Question({ binding, accept, move, close }: QuestionProps) {
  const root = useRef<HTMLDivElement>(null);
  const [isLoaded, setIsLoaded] = useState(false);
  const { hasStood, reveal } = useShown(root);
  useLayoutEffect(() => {
    // The dialog opens after this effect, and would give the focus to its Close button, which takes Enter.
    queueMicrotask(() => {
      root.current?.focus({ preventScroll: true });
      root.current?.scrollIntoView({ block: "start" });
    });
  }, []);

  function correct() {
    state.page = binding.page;
    state.selection = new Set(partsOf(binding.field));
    close();
    redraw();
    revealSelection();
  }
  const commands: Command[] = [
    {
      key: "Enter",
      label: t("editor-confirm-right"),
      run: () => reveal() && accept(),
      isPrimary: true,
      isWaiting: !hasStood || !isLoaded,
    },
    { key: "R", label: t("editor-reverse"), run: () => edit(() => reverseValues(binding.field)) },
    { key: "E", label: t("editor-confirm-correct"), run: correct },
    { key: "ArrowLeft", label: t("editor-confirm-back"), run: () => move(-1) },
    { key: "ArrowRight", label: t("editor-confirm-skip"), run: () => move(1) },
  ];
  useKeys(root, commands);
  return (
    <div ref={root} class="stack confirming" tabIndex={-1}>
      <Printed binding={binding} onLoad={() => setIsLoaded(true)} />
      <Meanings binding={binding} />
      <CommandButtons commands={commands} />
    </div>
  );
}

function Confirming({ first, close }: { first: number; close: () => void }) {
  useStore(changes);
  const [at, setAt] = useState(first);
  const all = bindings();
  const binding = all[at];
  const count = all.length;

  function move(step: number) {
    setAt((at + step + count) % count);
  }
  function accept() {
    confirmedKeys.add(binding.key);
    if (!all.every(isConfirmed)) return move(1);
    close();
    toast(t("editor-all-confirmed", { count }));
  }
  return (
    <>
      <p class="quiet" role="status">
        {t("editor-confirm-progress", { number: at + 1, count, confirmed: all.filter(isConfirmed).length })}{" "}
        {isConfirmed(binding) && t("editor-confirm-this-too")}
      </p>
      <Question key={binding.key} binding={binding} accept={accept} move={move} close={close} />
    </>
  );
}

export async function confirmItems() {
  const all = bindings();
  if (!all.length) throw new Trouble(() => t("editor-confirm-nothing"));
  const firstOpen = all.findIndex((binding) => !isConfirmed(binding));
  const content = (close: () => void) => <Confirming first={Math.max(firstOpen, 0)} close={close} />;
  await showDialog({ title: t("editor-confirm"), content });
}
