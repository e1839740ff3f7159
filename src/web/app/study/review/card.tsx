// What all cards share: they come into view, and take no decision before they have been seen.

import type { ComponentChildren, RefObject } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { RecordName, ScanName } from "../../replies";
import type { Command } from "../../shared/commands";
import { clearToast } from "../../shared/overlays";
import { useShown } from "../../shared/shown";
import { RecordLink, scanName } from "../names";

export interface Card {
  root: RefObject<HTMLElement | null>;
  hasStood: boolean;
  /** Runs a decision, unless the card is too new, part of it is unseen, or another is being saved. */
  decide: (work: () => unknown) => Promise<void>;
  /** The command, as one that decides. */
  deciding: (command: Command) => Command;
}

export function useCard(): Card {
  const root = useRef<HTMLElement>(null);
  const isBusy = useRef(false);
  useLayoutEffect(() => {
    clearToast();
    const input = root.current?.querySelector<HTMLInputElement>("input.typing");
    // Somebody who goes through a filter's list with the arrow keys stays there.
    if (!document.activeElement?.matches("select")) (input ?? root.current)?.focus({ preventScroll: true });
    input?.select();
    root.current?.scrollIntoView({ block: "nearest" });
    root.current?.querySelector("[data-must-see]")?.scrollIntoView({ block: "nearest" });
  }, []);
  const { hasStood, reveal } = useShown(root);

  async function decide(work: () => unknown) {
    if (isBusy.current || !reveal()) return;
    isBusy.current = true;
    try {
      await work();
    } finally {
      isBusy.current = false;
    }
  }
  const deciding = (command: Command) => ({
    ...command,
    run: () => decide(command.run),
    isWaiting: command.isWaiting || !hasStood,
  });
  return { root, hasStood, decide, deciding };
}

interface HeadingProps {
  title: string;
  of?: RecordName | null;
  scan?: ScanName;
  children?: ComponentChildren;
}

export function CardHeading({ title, of, scan, children }: HeadingProps) {
  return (
    <div class="row card-heading">
      <h2 title={title}>{title}</h2>
      {children}
      <span class="quiet push" title={scan && scanName(scan)}>
        {of ? <RecordLink name={of} /> : scan && scanName(scan)}
      </span>
    </div>
  );
}
