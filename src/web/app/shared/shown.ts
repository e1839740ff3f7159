// No action may fall on something that has not been shown.

import type { RefObject } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";

/** Nobody sees a picture and answers within this. The second press of a double one does come sooner. */
export const GLANCE_MS = 300;
/** So much of a thing must be on the screen, or of the screen be filled by it. */
const VISIBLE_SHARE = 0.7;
const STEPS = Array.from({ length: 11 }, (_, step) => step / 10);

/** The second click of a double one, or a held key, would land on whatever has come in the first one's place. */
export function refuseRepeats() {
  const refuse = (event: Event) => {
    if (!(event.target instanceof Element && event.target.closest("button:not([data-repeats]), a, .clickable"))) return;
    event.preventDefault();
    event.stopPropagation();
  };
  addEventListener("click", (event) => event.detail > 1 && refuse(event), true);
  addEventListener("keydown", (event) => event.repeat && event.key === "Enter" && refuse(event), true);
}

export interface Shown {
  /** Whether it has stood long enough for a glance. */
  hasStood: boolean;
  /** The `data-must-see` values of its parts that have been on the screen for as long. */
  seen: ReadonlySet<string>;
  /** Says whether all of its parts have been seen, and otherwise scrolls to the first that has not. */
  reveal: () => boolean;
}

function isVisible({ intersectionRatio, intersectionRect }: IntersectionObserverEntry) {
  return intersectionRatio >= VISIBLE_SHARE || intersectionRect.height >= (VISIBLE_SHARE * innerHeight) / 2;
}

/** Watches the parts that an element has when it is mounted, so give its component a key for each new thing. */
export function useShown(root: RefObject<HTMLElement | null>, glanceMs = GLANCE_MS): Shown {
  const [hasStood, setHasStood] = useState(false);
  const [seen, setSeen] = useState<ReadonlySet<string>>(new Set());

  useLayoutEffect(() => {
    const timers = new Map<Element, number>();
    const see = (part: HTMLElement) => {
      part.toggleAttribute("data-seen", true);
      setSeen((before) => new Set(before).add(part.dataset.mustSee ?? ""));
    };
    const notice = (entry: IntersectionObserverEntry) => {
      const part = entry.target as HTMLElement;
      if (!isVisible(entry)) {
        clearTimeout(timers.get(part));
        timers.delete(part);
      } else if (!timers.has(part)) {
        timers.set(part, setTimeout(see, glanceMs, part));
      }
    };
    let standing = 0;
    // It begins with the first sight, so that what is on the screen then is seen by the time that it has stood.
    const observer = new IntersectionObserver(
      (entries) => {
        entries.filter(({ target }) => target !== root.current).forEach(notice);
        standing ||= setTimeout(() => setHasStood(true), glanceMs);
      },
      { threshold: STEPS },
    );
    for (const part of root.current ? [root.current, ...partsOf(root.current)] : []) observer.observe(part);
    return () => {
      observer.disconnect();
      [standing, ...timers.values()].forEach(clearTimeout);
    };
  }, [root, glanceMs]);

  function reveal() {
    const unseen = partsOf(root.current).find((part) => !seen.has(part.dataset.mustSee ?? ""));
    if (hasStood) unseen?.scrollIntoView({ block: "center" });
    return hasStood && !unseen;
  }
  return { hasStood, seen, reveal };
}

function partsOf(root: HTMLElement | null): HTMLElement[] {
  return [...(root?.querySelectorAll<HTMLElement>("[data-must-see]") ?? [])];
}
