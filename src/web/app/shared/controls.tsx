// The controls that every screen is made of.

import type { ButtonHTMLAttributes, ComponentChildren, InputHTMLAttributes } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { Trouble, wordsOf } from "./api";
import { t } from "./language";
import type { Loaded } from "./load";

export type Choices = [value: string, text: string][];

interface ButtonProps extends Omit<ButtonHTMLAttributes<HTMLButtonElement>, "onClick"> {
  run: () => unknown;
  /** The key that does the same. */
  cap?: string;
}

/** It takes no second press while the first is being carried out. */
export function Button({ run, cap, children, ...attributes }: ButtonProps) {
  const isBusy = useRef(false);
  async function press() {
    if (isBusy.current) return;
    isBusy.current = true;
    try {
      await run();
    } finally {
      isBusy.current = false;
    }
  }
  return (
    <button type="button" onClick={press} {...attributes}>
      {cap && <kbd>{cap}</kbd>}
      {children}
    </button>
  );
}

interface SelectProps {
  label: string;
  choices: Choices;
  value: string;
  onChange: (value: string) => unknown;
  /** Further choices, as `optgroup`s. */
  groups?: ComponentChildren;
}

/** For a choice that does no harm in passing, since the arrow keys make each on the way to the next. */
export function Select({ label, choices, groups, value, onChange }: SelectProps) {
  return (
    <select aria-label={label} value={value} onChange={(event) => onChange(event.currentTarget.value)}>
      {choices.map(([own, text]) => (
        <option key={own} value={own}>
          {text}
        </option>
      ))}
      {groups}
    </select>
  );
}

/**
 * For a choice that changes something. One that is picked with the pointer applies at once. One that the arrow keys
 * come to waits for Enter or its button, which stands in for the children. Escape takes it back.
 */
export function SelectThenApply({ onChange, children, ...select }: SelectProps & { children?: ComponentChildren }) {
  const [wanted, setWanted] = useState(select.value);
  const row = useRef<HTMLSpanElement>(null);
  const isPointed = useRef(false);
  const latest = useRef(select.value);
  latest.current = select.value;
  useEffect(() => setWanted(select.value), [select.value]);
  async function apply(value: string) {
    isPointed.current = false;
    row.current?.querySelector("select")?.focus();
    try {
      await onChange(value);
    } finally {
      // What was refused must not stay in view as if it held.
      requestAnimationFrame(() => setWanted(latest.current));
    }
  }
  function choose(value: string) {
    setWanted(value);
    return isPointed.current && apply(value);
  }
  function press({ key, target }: KeyboardEvent) {
    isPointed.current = false;
    if (key === "Escape") return setWanted(select.value);
    return key === "Enter" && target instanceof HTMLSelectElement && wanted !== select.value && apply(wanted);
  }
  return (
    <span class="row" ref={row} onPointerDown={() => (isPointed.current = true)} onKeyDown={press}>
      <Select {...select} value={wanted} onChange={choose} />
      {wanted === select.value ? (
        children
      ) : (
        <Button class="primary" data-waiting run={() => apply(wanted)}>
          {t("apply")}
        </Button>
      )}
    </span>
  );
}

/** A choice that is in view but not applied must not be taken for saved. */
export function refuseWaitingChoice() {
  const button = document.querySelector<HTMLElement>("[data-waiting]");
  if (!button) return;
  button.focus();
  throw new Trouble(() => t("apply-first"));
}

export function Labelled({ label, children }: { label: string; children: ComponentChildren }) {
  return (
    <label class="labelled">
      <span>{label}</span>
      {children}
    </label>
  );
}

type InputProps = Omit<InputHTMLAttributes<HTMLInputElement>, "value" | "onChange" | "onInput" | "defaultValue"> & {
  value: string;
  /** When the user leaves it or presses Enter. */
  onCommit?: (text: string) => unknown;
  onType?: (text: string) => unknown;
};

/** A line of text that keeps what is being typed, however often it is drawn again. */
export function Input({ value, onCommit, onType, ...attributes }: InputProps) {
  const input = useRef<HTMLInputElement>(null);
  const isBeingTyped = useRef(false);
  useLayoutEffect(() => {
    if (input.current && !isBeingTyped.current && input.current.value !== value) input.current.value = value;
  });
  function type(text: string) {
    isBeingTyped.current = true;
    onType?.(text);
  }
  function commit(text: string) {
    isBeingTyped.current = false;
    return onCommit?.(text);
  }
  return (
    <input
      {...(attributes as InputHTMLAttributes<HTMLInputElement>)}
      ref={input}
      onInput={(event) => type(event.currentTarget.value)}
      onChange={(event) => commit(event.currentTarget.value)}
      onFocusOut={() => (isBeingTyped.current = false)}
    />
  );
}

export function TickBox({
  label,
  checked,
  onChange,
}: {
  label: string;
  checked: boolean;
  onChange: (isOn: boolean) => unknown;
}) {
  // It shows what was chosen while that is being saved, and goes back if that fails.
  const [wanted, setWanted] = useState(checked);
  useEffect(() => setWanted(checked), [checked]);
  async function change(isOn: boolean) {
    setWanted(isOn);
    try {
      await onChange(isOn);
    } catch (error) {
      setWanted(checked);
      throw error;
    }
  }
  return (
    <label>
      <input type="checkbox" checked={wanted} onChange={(event) => change(event.currentTarget.checked)} />
      {label}
    </label>
  );
}

export function Form({
  onSubmit,
  children,
  class: kind = "row",
}: {
  onSubmit: () => unknown;
  children: ComponentChildren;
  class?: string;
}) {
  const isBusy = useRef(false);
  async function submit(event: Event) {
    event.preventDefault();
    if (isBusy.current) return;
    isBusy.current = true;
    try {
      await onSubmit();
    } finally {
      isBusy.current = false;
    }
  }
  return (
    <form class={kind} onSubmit={submit}>
      {children}
    </form>
  );
}

export interface Row {
  key: string | number;
  cells: ComponentChildren[];
}

export function Table({ header, rows }: { header: ComponentChildren[]; rows: Row[] }) {
  return (
    <table>
      <thead>
        <tr>{header.map((name, at) => (name ? <th key={at}>{name}</th> : <td key={at} />))}</tr>
      </thead>
      <tbody>
        {rows.map(({ key, cells }) => (
          <tr key={key}>
            {cells.map((cell, at) => (
              <td key={at}>{cell}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** `of` is an error, one of the program's messages, or words. */
export function Notice({ of, children }: { of: unknown; children?: ComponentChildren }) {
  return of ? (
    <p class="notice">
      {wordsOf(of)} {children}
    </p>
  ) : null;
}

/** In the place of what has not been loaded. */
export function Pending({ loaded }: { loaded: Loaded<unknown> }) {
  return loaded.error ? <Notice of={loaded.error} /> : <progress class="pending" aria-label={t("loading")} />;
}

export function Rect({
  box: [x, y, width, height],
  margin = 0,
  ...attributes
}: {
  box: number[];
  margin?: number;
  class?: string;
  rx?: number;
}) {
  return <rect x={x - margin} y={y - margin} width={width + 2 * margin} height={height + 2 * margin} {...attributes} />;
}
