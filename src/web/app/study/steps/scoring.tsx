// Scoring without code: pick questions and a rule, and see it worked on an example.

import { useState } from "preact/hooks";
import type { Example, Part, Question, Recipe, Scoring as Stored } from "../../replies";
import { post } from "../../shared/api";
import { Button, Pending, Select, Table, type Choices } from "../../shared/controls";
import { number, t, term } from "../../shared/language";
import { useLoad } from "../../shared/load";
import { scoreInWords, whyWithheld } from "../names";
import type { ScreenProps } from "../pager";
import { go, refresh } from "../session";
import { Rule } from "./scoring-rule";

const LONGEST_LABEL = 24;

type Answers = Record<string, string>;

function newPart(label: string, items: string[]): Part {
  return { label, items, reversed: [], first_point: null, aggregate: "sum", max_blank: 0, percent: false, bands: [] };
}

function choicesOf({ values, value_labels }: Question): Choices {
  return values.map((value, at) => [
    value,
    value_labels[at] ? `${value}: ${term(value_labels[at]).slice(0, LONGEST_LABEL)}` : value,
  ]);
}

/** The most questions that have as many options. Sex or side, among them on the page, do not belong in a sum. */
function likelyScale(questions: Question[]): string[] {
  const alike = (one: Question) => questions.filter(({ values }) => values.length === one.values.length);
  const [largest = []] = questions.map(alike).sort((a, b) => b.length - a.length);
  return largest.map(({ id }) => id);
}

/** What each question's answer counts towards one score. */
function pointsOf({ scores, instrument }: Example, score: number, answers: Answers): (number | undefined)[] {
  return instrument.items.map(
    ({ id, values, points }) => points[scores[score]?.id]?.[values.indexOf(answers[id])] ?? undefined,
  );
}

function Worked({ example, at, part, answers }: { example: Example; at: number; part: Part; answers: Answers }) {
  const score = example.scores[at];
  if (!score) return null;
  const [terms, [low, high]] = [
    pointsOf(example, at, answers).filter((points) => points !== undefined),
    example.instrument.scores[at].range,
  ];
  const steps = [
    t(`worked-${part.aggregate}`, { points: terms.map((points) => number(points, 2)).join("; ") }),
    terms.length < part.items.length && part.aggregate === "sum" && t("worked-blanks"),
    part.percent && t("worked-percent"),
    t("worked-range", { low, high }),
  ];
  return (
    <>
      <p class="figure">{score.value === null ? t("no-score") : scoreInWords(score, 2)}</p>
      <p class="quiet">{whyWithheld(score) ?? steps.filter(Boolean).join(" ")}</p>
    </>
  );
}

function Editing({ name, stored: { questions, recipe: saved } }: { name: string; stored: Stored }) {
  // Unsaved work outlives the tab.
  const draft = `scoring ${location.pathname} ${name}`;
  const [recipe, setRecipe] = useState<Recipe>(
    () =>
      JSON.parse(localStorage.getItem(draft) ?? "null") ??
      saved ?? {
        scores: [newPart(t("total"), likelyScale(questions))],
        attention: {},
      },
  );
  const [at, setAt] = useState(0);
  const [answers, setAnswers] = useState<Answers>(() =>
    Object.fromEntries(questions.map(({ id, values }, row) => [id, values[(row + 1) % values.length]])),
  );
  const tried = useLoad(() => post("scoring/try", { name, recipe, answers }), name, JSON.stringify([recipe, answers]));
  const [part, points] = [recipe.scores[at], tried.data ? pointsOf(tried.data, at, answers) : []];

  function edit(changed: Partial<Recipe>, shown = at) {
    localStorage.setItem(draft, JSON.stringify({ ...recipe, ...changed }));
    setRecipe({ ...recipe, ...changed });
    setAt(shown);
  }
  const editPart = (changed: Partial<Part>) => edit({ scores: recipe.scores.with(at, { ...part, ...changed }) });
  const add = () =>
    edit(
      { scores: [...recipe.scores, newPart(t("score-number", { number: recipe.scores.length + 1 }), [])] },
      recipe.scores.length,
    );
  const remove = () => edit({ scores: recipe.scores.toSpliced(at, 1) }, 0);
  function leave() {
    localStorage.removeItem(draft);
    go("forms");
  }

  function row(question: Question, index: number) {
    const { id, label, values } = question;
    const box = (key: "items" | "reversed", words: string) => {
      const toggle = (isIn: boolean) =>
        editPart({ [key]: [...part[key].filter((other) => other !== id), ...(isIn ? [id] : [])] });
      return (
        <input
          type="checkbox"
          aria-label={words}
          checked={part[key].includes(id)}
          onChange={(event) => toggle(event.currentTarget.checked)}
        />
      );
    };
    const from: Choices = choicesOf(question).map(([value, answer]) => [value, t("attention-from", { answer })]);
    const heed = (first: string) =>
      edit({
        attention: {
          ...recipe.attention,
          [id]: { values: first ? values.slice(values.indexOf(first)) : [], note: label },
        },
      });
    const cells = [
      box("items", t("count-question", { id })),
      label === id ? id : `${id}: ${term(label)}`,
      box("reversed", t("reverse-question", { id })),
      <Select
        label={t("attention-for", { id })}
        choices={[["", t("attention-never")], ...from]}
        value={recipe.attention[id]?.values[0] ?? ""}
        onChange={heed}
      />,
      <Select
        label={t("example-answer", { id })}
        choices={[["", t("value-none")], ...choicesOf(question)]}
        value={answers[id]}
        onChange={(value) => setAnswers({ ...answers, [id]: value })}
      />,
      points[index] !== undefined && number(points[index], 2),
    ];
    return { key: id, cells };
  }

  return (
    <>
      <div class="row">
        {recipe.scores.map((other, index) => (
          <Button key={index} aria-pressed={index === at} run={() => setAt(index)}>
            {other.label || t("no-name")}
          </Button>
        ))}
        <Button run={add}>{t("add-score")}</Button>
        <Button class="push" run={leave}>
          {t("cancel")}
        </Button>
        <Button class="primary" run={() => post("scoring/save", { name, recipe }).then(refresh).then(leave)}>
          {t("save-scoring")}
        </Button>
      </div>
      <div class="two-columns">
        <section class="card wide">
          <Table
            header={[t("counts"), t("question"), t("reversed"), t("needs-attention"), t("example"), t("points")]}
            rows={questions.map(row)}
          />
        </section>
        <div class="stack side">
          <section class="card">
            <h2>{t("example-scores")}</h2>
            <div role="status" id="worked">
              {tried.data ? (
                <Worked example={tried.data} at={at} part={part} answers={answers} />
              ) : (
                <Pending loaded={tried} />
              )}
            </div>
          </section>
          <Rule key={at} part={part} edit={editPart} remove={recipe.scores.length > 1 ? remove : undefined} />
        </div>
      </div>
    </>
  );
}

export function Scoring({ query }: ScreenProps) {
  const name = query.get("form") ?? "";
  const loaded = useLoad(
    async () => ({ name, stored: await post("scoring/questions", { name, own_only: true }) }),
    name,
  );
  return (
    <>
      <h1>{t("scoring-for", { form: name })}</h1>
      {loaded.data ? <Editing key={loaded.data.name} {...loaded.data} /> : <Pending loaded={loaded} />}
    </>
  );
}
