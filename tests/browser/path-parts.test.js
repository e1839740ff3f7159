import assert from "node:assert/strict";
import { test } from "node:test";
import { partsOf, patternOf, pointedAt } from "../../src/web/app/study/steps/path-parts.ts";

function pattern(path, clicks) {
  const parts = partsOf(path);
  const click = (spans, [role, word]) =>
    pointedAt(
      parts,
      spans,
      role,
      parts.findIndex(({ text }) => text === word),
    );
  return patternOf(
    parts,
    Object.entries(clicks)
      .flatMap(([role, words]) => words.split(" ").map((word) => [role, word]))
      .reduce(click, {}),
  );
}

test("the parts that are pointed at make a pattern that fits other names like it", () => {
  for (const [path, clicks, expected] of [
    ["P01/pre/hip.pdf", { participant: "P01", visit: "pre" }, "{folder}/{participant}/{visit}/*"],
    ["2026-12-01/P012.pdf", { participant: "P012" }, "{participant}.*"],
    ["week 6/scan_3.tif", { visit: "week 6" }, "{folder}/{visit}/*"],
    ["box/P01/hip.pdf", { participant: "P01" }, "{folder}/*/{participant}/*"],
    ["H-7676_pre_hip_2.pdf", { participant: "H 7676", visit: "pre" }, "{participant}_{visit}_*"],
    ["H-7676-pre.pdf", { participant: "H 7676", visit: "pre" }, "{participant}-{participant}-{visit}.*"],
    ["hip_01.003.pdf", { participant: "01 003" }, "*_{participant}.*"],
    ["A/B.pdf", { participant: "A B" }, "{participant}.*"],
    ["A.pdf", { participant: "A A" }, ""],
  ])
    assert.equal(pattern(path, clicks), expected, path);
});
