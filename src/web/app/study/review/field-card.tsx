// One answer to decide: its picture, its options with their keys, and the commands.

import { useRef, useState } from "preact/hooks";
import type { Action, FieldView } from "../../replies";
import { Conflict, Trouble, wordsOf } from "../../shared/api";
import { CommandButtons, useKeys, type Command } from "../../shared/commands";
import { Button } from "../../shared/controls";
import { say, t, term } from "../../shared/language";
import { showDialog, showError, toast } from "../../shared/overlays";
import { answerInWords, shortName } from "../names";
import { preload } from "../pictures";
import { about, change, onField } from "../session";
import { CardHeading, useCard } from "./card";
import { Comments, picturesOf, QuestionPictures, showPageOf } from "./question-picture";

/** For options in their order. The letters that commands use are left out. */
const KEYS = "1234567890ACDEFGHIJKMOQRTUVWY";

/** A value that is one digit is its own key. Otherwise keys go by position. */
function keysOf({ options }: FieldView): string[] {
  const haveOwnKeys = options.every(({ value }) => /^\d$/.test(value));
  return options.map(({ value }, index) => (haveOwnKeys ? value : (KEYS[index] ?? "")));
}

/** The value is not said twice, where the key or the printed label has it. */
function optionInWords(value: string, label: string | null, key: string): string {
  const words = label?.startsWith(`${value} `) ? label.slice(value.length + 1) : label;
  return [key !== value && value, words && term(words)].filter(Boolean).join(": ");
}

function bothInWords({ two_marks }: FieldView, marks: string[]): string {
  if (!two_marks || marks.length > 2) return t("both-meant-no-score", { count: marks.length });
  return t("both-meant-scored", { value: (two_marks === "lowest" ? Math.min : Math.max)(...marks.map(Number)) });
}

function Reason({ field: { doubt, detail, remarks } }: { field: FieldView }) {
  if (!doubt) return null;
  const isComment = doubt === "stray_ink" && remarks.length > 0 && remarks.every(({ kind }) => kind === "comment");
  const reason = isComment ? "comment" : doubt;
  const words = reason === "disagrees" && detail ? [] : [t(`doubt-${reason}`)];
  return (
    <p class="reason">
      <span class="tag review">{t(`reason-${reason}`)}</span> {[...words, detail && say(detail)].join(" ")}
    </p>
  );
}

interface Props {
  field: FieldView;
  save: (action: Action, value: string) => Promise<unknown>;
  /** Further ones that decide, and those that do not. */
  decisions?: Command[];
  commands?: Command[];
  isBlind?: boolean;
}

export function FieldCard({ field, save, decisions = [], commands = [], isBlind = false }: Props) {
  const { root, hasStood, decide, deciding } = useCard();
  // Where two sources differ, neither is suggested.
  const isDisputed = field.between !== null || (!isBlind && field.versions.length > 0);
  const suggested = field.value && !isDisputed && field.options.length ? field.value.split("|") : [];
  const [chosen, setChosen] = useState(suggested);
  const [isToggling, setIsToggling] = useState(field.kind === "multi");
  const [problem, setProblem] = useState<unknown>();
  const input = useRef<HTMLInputElement>(null);
  const [keys, isTyped, isDouble] = [
    keysOf(field),
    !field.options.length,
    field.kind === "choice" && chosen.length > 1,
  ];

  async function send(action: Action, value = "") {
    try {
      await save(action, value);
    } catch (error) {
      if (!isTyped || !(error instanceof Trouble) || error instanceof Conflict) throw error;
      setProblem(error);
    }
  }
  const sendValue = (value: string) => send(field.kind === "choice" && value.includes("|") ? "both" : "value", value);

  function choose(value: string) {
    if (!isToggling) return decide(() => sendValue(value));
    const values = field.options.map((option) => option.value);
    return setChosen(values.filter((own) => chosen.includes(own) !== (own === value)));
  }

  function toggle() {
    setIsToggling(!isToggling);
    setChosen(suggested);
  }

  /** Enter out of habit must not record "no answer" where nothing is suggested, nor both marks. */
  function accepting(): Command[] {
    const primary = { key: "Enter", isPrimary: true };
    if (isTyped) {
      const run = () => (isDisputed && !input.current?.value) || sendValue(input.current?.value ?? "");
      return [{ ...primary, label: t("save"), run }];
    }
    const run = () => sendValue(chosen.join("|"));
    if (isDouble) return [{ ...(isToggling ? primary : { key: "B" }), label: bothInWords(field, chosen), run }];
    const canAccept = isToggling || chosen.length > 0 || (!isBlind && !isDisputed && field.crop !== null);
    return canAccept
      ? [{ ...primary, label: t("accept", { answer: answerInWords(field, chosen.join("|"), null) }), run }]
      : [];
  }

  const canToggle = field.kind === "choice" && (isToggling || !isDouble);
  const all: Command[] = [
    ...[...accepting(), { key: "N", label: t("no-answer"), run: () => send("value") }].map(deciding),
    ...(canToggle ? [{ key: "B", label: t(isToggling ? "one-mark-after-all" : "two-marks"), run: toggle }] : []),
    ...[...(isBlind ? [] : [{ key: "X", label: t("unreadable"), run: () => send("unreadable") }]), ...decisions].map(
      deciding,
    ),
    { key: "P", label: t("whole-page"), run: () => showPageOf(field) },
    ...commands,
  ];
  useKeys(root, [
    ...all,
    ...field.options.map(({ value }, at) => ({ key: keys[at], label: value, run: () => choose(value) })),
  ]);

  function noteOn(value: string): string {
    if (!chosen.includes(value)) return "";
    if (isToggling || isDouble) return t("option-marked");
    return `✓ ${t(field.status === "review" ? "option-suggested" : "option-present")}`;
  }

  return (
    <section ref={root} class="card stack doubt" tabIndex={-1} data-field={field.field} aria-busy={!hasStood}>
      <CardHeading title={term(field.label)} of={field.of} scan={field.scan}>
        {!isTyped && field.label !== field.field && <span class="quiet">{field.field}</span>}
      </CardHeading>
      {!isBlind && <Reason field={field} />}
      <Comments remarks={field.remarks} />
      <QuestionPictures field={field} keys={keys} chosen={chosen} choose={choose} isBlind={isBlind} />
      {field.between && (
        <div class="row" id="between">
          {t("which-is-on-paper")}
          {field.between.map((value) => (
            <Button key={value} aria-disabled={!hasStood} run={() => decide(() => sendValue(value))}>
              {answerInWords(field, value, null)}
            </Button>
          ))}
        </div>
      )}
      {isTyped ? (
        <div class="row">
          <input
            ref={input}
            class="typing"
            defaultValue={isDisputed ? "" : field.value}
            dir="auto"
            autocomplete="off"
            spellcheck={false}
            aria-label={term(field.label)}
          />
          {field.candidates.length > 0 && <span class="quiet">{t("listed-ids-like-it")}</span>}
          {field.candidates.map((id) => (
            <Button key={id} aria-disabled={!hasStood} run={() => decide(() => sendValue(id))}>
              {id}
            </Button>
          ))}
          <span class={problem ? "problem" : "quiet"} role="status">
            {problem ? wordsOf(problem) : field.rules.map(say).join(" ")}
          </span>
        </div>
      ) : (
        <div class="options">
          {field.options.map(({ value, label }, at) => (
            <Button
              key={value}
              cap={keys[at]}
              aria-pressed={chosen.includes(value)}
              aria-disabled={!hasStood}
              run={() => choose(value)}
            >
              <span class="label" title={label ?? undefined}>
                {optionInWords(value, label, keys[at])}
              </span>
              <small>{noteOn(value)}</small>
            </Button>
          ))}
        </div>
      )}
      <CommandButtons commands={all} withAlt={isTyped} />
    </section>
  );
}

export function savedInWords(field: FieldView, action: Action, value: string): string {
  return t("saved-answer", { question: shortName(field), answer: answerInWords(field, value, action) });
}

/** Lets any answer be corrected. Says whether it was. */
export async function correct(field: FieldView): Promise<boolean> {
  let isCorrected = false;
  async function save(action: Action, value: string) {
    try {
      await change("decide", onField(field, action, value));
      isCorrected = true;
      toast([savedInWords(field, action, value), about.value.two_checkers ? t("counts-once-two-agree") : ""].join(" "));
    } catch (error) {
      if (!(error instanceof Conflict)) throw error;
      showError(error);
    }
  }
  await preload(picturesOf(field));
  const content = (close: () => void) => (
    <FieldCard field={field} save={(action, value) => save(action, value).then(close)} />
  );
  await showDialog({ title: t("correct-an-answer"), content });
  return isCorrected;
}
