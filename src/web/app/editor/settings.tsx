// The panel's rows: a label, and the control for one setting.

import { Input, Labelled, Select, SelectThenApply } from "../shared/controls";
import { showError } from "../shared/overlays";
import { edit, redraw } from "./model";

interface Setting<Value> {
  label: string;
  value: Value | undefined;
  /** It gets "" when the setting is emptied. */
  onChange: (value: Value | "") => unknown;
}

interface ListProps<Value extends string> {
  label: string;
  choices: [Value, string][];
  value: Value;
  onChange: (value: Value) => unknown;
}

/** A change that is refused says why, and its control shows the old value again. */
export function attempt(change: () => void) {
  try {
    edit(change);
  } catch (trouble) {
    showError(trouble);
    redraw();
  }
}

/** If it is required, emptying it brings the old text back. */
export function TextBox({ label, value = "", onChange, isRequired }: Setting<string> & { isRequired?: boolean }) {
  function commit(typed: string) {
    const text = typed.trim();
    return isRequired && !text ? redraw() : onChange(text);
  }
  return <Input aria-label={label} value={value} data-kept={value} onCommit={commit} />;
}

export function TextSetting(props: Setting<string> & { isRequired?: boolean }) {
  return (
    <Labelled label={props.label}>
      <TextBox {...props} />
    </Labelled>
  );
}

export function NumberSetting({ label, value, onChange }: Setting<number>) {
  const commit = (text: string) => onChange(text === "" ? "" : Number(text));
  return (
    <Labelled label={label}>
      <Input type="number" step="any" value={String(value ?? "")} onCommit={commit} />
    </Labelled>
  );
}

/** A date counts as empty while it is half typed, so an empty one is taken only when it is left. */
export function DateSetting({ label, value = "", onChange }: Setting<string>) {
  return (
    <Labelled label={label}>
      <Input
        type="date"
        value={value}
        onCommit={(date) => date && onChange(date)}
        onBlur={({ currentTarget }) => currentTarget.value === value || onChange(currentTarget.value)}
      />
    </Labelled>
  );
}

export function ListSetting<Value extends string>({ onChange, ...list }: ListProps<Value>) {
  return (
    <Labelled label={list.label}>
      <Select {...list} onChange={(value) => onChange(value as Value)} />
    </Labelled>
  );
}

/** For a choice that destroys or rebinds something. It is no `label`, since that may hold only one control. */
export function AppliedSetting<Value extends string>({ onChange, ...list }: ListProps<Value>) {
  return (
    <div class="labelled">
      <span>{list.label}</span>
      <SelectThenApply {...list} onChange={(value) => onChange(value as Value)} />
    </div>
  );
}
