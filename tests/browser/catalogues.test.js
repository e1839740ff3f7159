import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { catalogue } from "../../scripts/message-types.js";
import { project } from "./support.js";

const TRANSLATIONS = readdirSync(project("src/web/app/locales")).filter((language) => language !== "en");
const CATALOGUES = ["app", "editor", "program"];

function texts(folder, ending) {
  const names = readdirSync(project(folder), { recursive: true }).filter((name) => ending.test(name));
  return names.map((name) => readFileSync(join(project(folder), name), "utf8").split("#[cfg(test)]\nmod tests {")[0]);
}

/** What stands at the top level of the call that `text` is within, up to its end. */
function restOfCall(text) {
  let [depth, rest] = [1, ""];
  for (const sign of text.replace(/"(?:[^"\\]|\\.)*"/gs, "")) {
    depth += Number(sign === "(") - Number(sign === ")");
    if (!depth) return rest;
    if (depth === 1) rest += sign;
  }
}

/** Each `message!` of the program, with the names of its arguments. */
function saidByProgram() {
  const calls = texts("src", /\.rs$/).flatMap((text) => [
    ...text.replace(/^\s*\/\/.*$/gm, "").matchAll(/message!\(\s*"([a-z-]+)",/g),
  ]);
  return calls.map(({ 1: code, index, input, 0: start }) => {
    const rest = restOfCall(input.slice(index + start.length));
    return [code, [...rest.matchAll(/,\s*(\w+)/g)].map(([, name]) => name)];
  });
}

test("every language has every message, with the same variables", () => {
  assert.deepEqual(TRANSLATIONS, ["da", "de", "nl"]);
  for (const language of TRANSLATIONS)
    for (const name of CATALOGUES)
      assert.deepEqual(catalogue(language, name).sort(), catalogue("en", name).sort(), `${language}/${name}.ftl`);
});

test("no id stands in two places", () => {
  const ids = CATALOGUES.flatMap((name) => catalogue("en", name)).map(([id]) => id);
  assert.deepEqual(
    ids.filter((id, at) => ids.indexOf(id) < at),
    [],
  );
});

test("whatever the program says has a message, and is given the variables that it needs", () => {
  const [known, said] = [new Map(catalogue("en", "program")), saidByProgram()];
  assert.ok(said.length > known.size);
  const isUnmet = ([code, given]) => !known.get(code)?.every((variable) => given.includes(variable));
  assert.deepEqual(said.filter(isUnmet), []);
});

test("the screens use every message that they have", () => {
  const source = texts("src/web/app", /\.tsx?$/).join("\n");
  const families = [...source.matchAll(/`([a-z-]+-)\$\{/g)].map(([, start]) => start);
  const isUsed = (id) => source.includes(`"${id}"`) || families.some((start) => id.startsWith(start));
  const ids = ["app", "editor"].flatMap((name) => catalogue("en", name)).map(([id]) => id);
  assert.deepEqual(
    ids.filter((id) => !isUsed(id)),
    [],
  );
});

test("every label of the bundled instruments is translated", () => {
  const labels = texts("templates/instruments", /\.json$/).flatMap((text) => {
    const { items, scores } = JSON.parse(text);
    const ofItems = items.flatMap(({ label, value_labels = [], attention }) => [
      label,
      ...value_labels,
      attention?.note,
    ]);
    return [...ofItems, ...scores.flatMap(({ label, bands = [] }) => [label, ...bands.map(({ name }) => name)])];
  });
  const ids = labels.filter(Boolean).map((label) => ["term", ...label.toLowerCase().match(/[a-z0-9]+/g)].join("-"));
  for (const language of TRANSLATIONS) {
    const known = new Map(catalogue(language, "terms"));
    assert.deepEqual(
      ids.filter((id) => !known.has(id)),
      [],
      language,
    );
  }
});
