// Things that have both a button and a key.

import type { RefObject } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { Button } from "./controls";

export interface Command {
  /** A capital, a digit, or a name as keyboard events give it. */
  key: string;
  label: string;
  run: () => unknown;
  isPrimary?: boolean;
  /** It can be seen and reached, but does nothing yet. */
  isWaiting?: boolean;
}

const CAPS: Record<string, string> = { ArrowLeft: "←", ArrowRight: "→", Escape: "Esc" };

export function isTyping({ target }: KeyboardEvent): boolean {
  return target instanceof HTMLSelectElement || (target instanceof HTMLInputElement && target.type !== "checkbox");
}

/** The key's place stands in where a layout gives another character, as with Alt or on AZERTY. */
function keyOf({ key, code }: KeyboardEvent): string {
  if (/^[a-z\d]$/i.test(key)) return key.toUpperCase();
  return /^(?:Key|Digit)(.)$/.exec(code)?.[1] ?? key;
}

function isMeant(event: KeyboardEvent, owner: HTMLElement): boolean {
  const dialog = [...document.querySelectorAll("dialog[open]")].at(-1) ?? null;
  const target = event.target as Element;
  if (event.repeat || event.isComposing || event.ctrlKey || event.metaKey || event.defaultPrevented) return false;
  if (dialog !== owner.closest("dialog")) return false;
  if (event.key === "Enter" && target.matches("a, summary, button:focus-visible")) return false;
  return !isTyping(event) || (owner.contains(target) && (event.altKey || event.key === "Enter"));
}

/** The keys work while `root` is in the foremost dialog, or there is none. In its own text boxes a letter needs Alt. */
export function useKeys(root: RefObject<HTMLElement | null>, commands: Command[]) {
  useLayoutEffect(() => {
    function press(event: KeyboardEvent) {
      const command = commands.find(({ key }) => key === keyOf(event));
      if (!command || !root.current || !isMeant(event, root.current)) return;
      event.preventDefault();
      if (!command.isWaiting) command.run();
    }
    addEventListener("keydown", press);
    return () => removeEventListener("keydown", press);
  });
}

export function capOf(key: string, withAlt = false): string {
  return withAlt && key.length === 1 ? `Alt ${key}` : (CAPS[key] ?? key);
}

export function CommandButtons({ commands, withAlt }: { commands: Command[]; withAlt?: boolean }) {
  return (
    <div class="row commands">
      {commands.map(({ key, label, run, isPrimary, isWaiting }) => (
        <Button
          key={key}
          class={isPrimary ? "primary" : ""}
          cap={capOf(key, withAlt)}
          aria-disabled={isWaiting}
          run={() => isWaiting || run()}
        >
          {label}
        </Button>
      ))}
    </div>
  );
}
