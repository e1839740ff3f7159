// The settings of one field.

import type { CheckDigit, DateOrder, Field, Kind, Role, Target, TextFormat } from "../replies";
import { Button, Table, TickBox } from "../shared/controls";
import { t } from "../shared/language";
import { findAlike } from "./alike";
import { LineEnds, ValueBox, WordingBox } from "./codes";
import { edit, set } from "./model";
import { Rule } from "./rule";
import { AppliedSetting, attempt, DateSetting, ListSetting, NumberSetting, TextSetting } from "./settings";
import { KINDS, rename, reverseValues, ROLES, setKind } from "./variables";

const TEXT_KINDS: Kind[] = ["text", "comb", "barcode"];
const TARGETS: Target[] = ["box", "label"];
const DATE_ORDERS: (DateOrder | "")[] = ["", "dmy", "mdy", "ymd"];
const FORMATS: (TextFormat | "")[] = ["", "cpr"];
const CHECK_DIGITS: (CheckDigit | "")[] = ["", "luhn", "mod11", "bsn"];

interface Props {
  field: Field;
}

function named<Value extends string>(values: Value[], nameOf: (value: Value) => string): [Value, string][] {
  return values.map((value) => [value, nameOf(value)]);
}

/** What a setting needs to show and change one property. */
function property<Owner, Key extends keyof Owner>(owner: Owner, key: Key) {
  return { value: owner[key], onChange: (value: Owner[Key] | "") => set(owner, key, value) };
}

export function kindChoices(): [Kind, string][] {
  return named(KINDS, (kind) => t(`editor-kind-${kind}`));
}

function OptionSettings({ field }: Props) {
  const rows = (field.options ?? []).map((option, key) => ({
    key,
    cells: [
      <ValueBox field={field} option={option} number={key + 1} />,
      <WordingBox option={option} number={key + 1} />,
    ],
  }));
  return (
    <>
      <ListSetting
        label={t("editor-target")}
        choices={named(TARGETS, (target) => t(`editor-target-${target}`))}
        value={field.target ?? "box"}
        onChange={(target) => set(field, "target", target)}
      />
      <Table header={[t("editor-value"), t("editor-wording")]} rows={rows} />
      <div class="row">
        <Button run={() => edit(() => reverseValues(field))}>{t("editor-reverse")}</Button>
        <Button cap="F" run={findAlike}>
          {t("editor-find-alike")}
        </Button>
      </div>
    </>
  );
}

function DateSettings({ field }: Props) {
  return (
    <>
      <ListSetting
        label={t("editor-date-order")}
        choices={named(DATE_ORDERS, (order) => t(`date-order-${order || "ask"}`))}
        value={field.date_order ?? ""}
        onChange={(order) => set(field, "date_order", order)}
      />
      <DateSetting label={t("editor-earliest")} {...property(field, "earliest")} />
      <DateSetting label={t("editor-latest")} {...property(field, "latest")} />
    </>
  );
}

function CheckSettings({ field }: Props) {
  return (
    <>
      <ListSetting
        label={t("editor-format")}
        choices={named(FORMATS, (format) => t(`editor-format-${format || "none"}`))}
        value={field.format ?? ""}
        onChange={(format) => set(field, "format", format)}
      />
      <ListSetting
        label={t("editor-check-digit")}
        choices={named(CHECK_DIGITS, (digit) => t(`editor-check-digit-${digit || "none"}`))}
        value={field.check_digit ?? ""}
        onChange={(digit) => set(field, "check_digit", digit)}
      />
    </>
  );
}

/** A field that is named after a role has it without saying so, and cannot be left without one. */
function RoleSetting({ field }: Props) {
  const implied = ROLES.find((role) => role === field.id);
  const roles: (Role | "")[] = implied ? ROLES : ["", ...ROLES];
  return (
    <ListSetting
      label={t("editor-role")}
      choices={named(roles, (role) => t(`editor-role-${role || "none"}`))}
      value={field.role ?? implied ?? ""}
      onChange={(role) => set(field, "role", role === implied ? "" : role)}
    />
  );
}

function WritingSettings({ field }: Props) {
  const isText = TEXT_KINDS.includes(field.kind);
  return (
    <>
      {field.kind === "number" && <NumberSetting label={t("editor-lowest")} {...property(field, "min")} />}
      {field.kind === "number" && <NumberSetting label={t("editor-highest")} {...property(field, "max")} />}
      {field.kind === "comb" && <NumberSetting label={t("editor-cells")} {...property(field, "cells")} />}
      {field.kind === "line" && <LineEnds field={field} />}
      {field.kind === "date" && <DateSettings field={field} />}
      {(isText || field.pattern) && <Rule field={field} />}
      {isText && <CheckSettings field={field} />}
      <RoleSetting field={field} />
    </>
  );
}

export function FieldSettings({ field }: Props) {
  return (
    <>
      <TextSetting
        label={t("editor-name")}
        isRequired
        value={field.id}
        onChange={(id) => attempt(() => rename(field, id))}
      />
      <TextSetting label={t("editor-wording")} {...property(field, "label")} />
      <AppliedSetting
        label={t("editor-kind")}
        choices={kindChoices()}
        value={field.kind}
        onChange={(kind) => attempt(() => setKind(field, kind))}
      />
      {field.options ? <OptionSettings field={field} /> : <WritingSettings field={field} />}
      <TickBox
        label={t("editor-identifying")}
        checked={Boolean(field.identifying)}
        onChange={(isOn) => set(field, "identifying", isOn)}
      />
    </>
  );
}
