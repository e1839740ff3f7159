// Keeps a question's values running as they ran, when its boxes change. No state here.

import type { Choice } from "../replies";
import { wayOf } from "./order";

/** The step between numbers that run evenly. Two numbers that lie far apart, as 1 and 9 do, are codes. */
function stepOf(values: string[]): number | undefined {
  if (!values.length || !values.every((value) => String(Number.parseInt(value)) === value)) return undefined;
  const steps = new Set(values.slice(1).map((value, index) => Number(value) - Number(values[index])));
  const [step = 1] = steps;
  return steps.size <= 1 && step !== 0 && (values.length > 2 || Math.abs(step) === 1) ? step : undefined;
}

/** The lowest number stays, whichever way they run. */
function runOfNumbers(old: string[], count: number): string[] | undefined {
  const step = stepOf(old);
  if (!step) return undefined;
  const lowest = Math.min(...old.map(Number));
  const rising = Array.from({ length: count }, (_, index) => String(lowest + index * Math.abs(step)));
  return step > 0 ? rising : rising.toReversed();
}

/** An item's values in the direction in which `values` has them. None if they are jumbled. */
export function directed(values: string[], ofItem: string[]): string[] | undefined {
  const known = values.filter((value) => ofItem.includes(value));
  const ways = [ofItem, ofItem.toReversed()];
  if (known.length === 1 && known[0] === ofItem.at(-1)) return ways[1];
  return ways.find((way) => way.filter((value) => known.includes(value)).every((value, at) => value === known[at]));
}

/** While boxes are missing, the values that are in use stay in use. */
function runOfItem(old: string[], now: Choice[], ofItem: string[]): string[] | undefined {
  const all = directed(old, ofItem);
  if (!all || now.length > all.length) return undefined;
  const used = all.filter((value) => now.some((option) => option.value === value));
  const added = all.filter((value) => !used.includes(value)).slice(0, now.length - used.length);
  return all.filter((value) => used.includes(value) || added.includes(value));
}

function freeValue(options: Choice[], ofItem: string[]): string {
  const isFree = (value: string) => options.every((option) => option.value !== value);
  let number = 1;
  while (!isFree(String(number))) number += 1;
  return ofItem.find(isFree) ?? String(number);
}

/** Gives the options in the paper's order, and sets their values. A new one comes with an empty value. */
export function rearranged(before: Choice[], now: Choice[], isFromRight: boolean, ofItem?: string[]): Choice[] {
  const way = wayOf(before, now, isFromRight);
  const old = way(before).map(({ value }) => value);
  const options = way(now);
  const run = ofItem ? runOfItem(old, options, ofItem) : runOfNumbers(old, options.length);
  for (const [index, option] of options.entries()) {
    option.value = run?.[index] ?? (option.value || freeValue(options, ofItem ?? []));
  }
  return options;
}
