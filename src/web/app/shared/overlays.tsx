// What lies over a screen: dialogs, and a passing message.

import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { wordsOf } from "./api";
import { Button } from "./controls";
import { t } from "./language";
import { useShown } from "./shown";
import { Store, useStore } from "./store";

const TOAST_MS = 3000;
/** Long enough to read two sentences in a foreign subject. */
const ERROR_MS = 12000;

interface Dialog {
  title: string;
  size?: "small" | "medium";
  /** Only its content can close it. */
  isBinding?: boolean;
  content: (close: () => void) => ComponentChildren;
}

interface OpenDialog extends Dialog {
  key: number;
  close: () => void;
}

const dialogs = new Store<OpenDialog[]>([]);
const toasted = new Store<{ words: string; isError: boolean } | null>(null);
let opened = 0;

/** Resolves when it has been closed. */
export function showDialog(dialog: Dialog): Promise<void> {
  return new Promise((resolve) => {
    const key = ++opened;
    const close = () => {
      dialogs.set(dialogs.value.filter((other) => other.key !== key));
      resolve();
    };
    dialogs.set([...dialogs.value, { ...dialog, key, close }]);
  });
}

export function closeDialogs() {
  for (const dialog of dialogs.value) if (!dialog.isBinding) dialog.close();
}

export function toast(words: string) {
  toasted.set({ words, isError: false });
}

/** What was said of the thing before must not cover the next. An error stays. */
export function clearToast() {
  if (!toasted.value?.isError) toasted.set(null);
}

export function showError(trouble: unknown) {
  toasted.set({ words: wordsOf(trouble), isError: true });
}

function Status({ words }: { words: Store<string> }) {
  return (
    <>
      <p role="status">{useStore(words)}</p>
      <progress aria-label={t("loading")} />
    </>
  );
}

/** Says what is going on, and keeps other work from starting meanwhile. */
export async function meanwhile<T>(title: string, work: (tell: (words: string) => void) => Promise<T>): Promise<T> {
  const words = new Store("");
  showDialog({ title, size: "small", isBinding: true, content: () => <Status words={words} /> });
  const own = dialogs.value.at(-1);
  try {
    return await work((now) => words.set(now));
  } finally {
    own?.close();
  }
}

/** A button that cannot be pressed in the moment in which it appears. */
export function GuardedButton({
  run,
  kind,
  children,
}: {
  run: () => unknown;
  kind: string;
  children: ComponentChildren;
}) {
  const place = useRef<HTMLSpanElement>(null);
  const { hasStood } = useShown(place);
  return (
    <span ref={place}>
      <Button class={kind} aria-disabled={!hasStood} run={() => hasStood && run()}>
        {children}
      </Button>
    </span>
  );
}

export async function confirmed(title: string, words: string, action: string): Promise<boolean> {
  let isConfirmed = false;
  const content = (close: () => void) => {
    const confirm = () => {
      isConfirmed = true;
      close();
    };
    return (
      <>
        <p>{words}</p>
        <GuardedButton kind="primary" run={confirm}>
          {action}
        </GuardedButton>
      </>
    );
  };
  await showDialog({ title, size: "medium", content });
  return isConfirmed;
}

function DialogFrame({ dialog: { title, size, isBinding, content, close } }: { dialog: OpenDialog }) {
  const element = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const own = element.current;
    own?.showModal();
    // Closing it gives the focus back to where it was.
    return () => own?.close();
  }, []);
  const onClose = () => (isBinding ? element.current?.isConnected && element.current.showModal() : close());
  return (
    <dialog
      ref={element}
      class={size}
      aria-label={title}
      onCancel={(event) => isBinding && event.preventDefault()}
      onClose={onClose}
    >
      <div class="stack">
        <div class="row heading">
          <h2>{title}</h2>
          {!isBinding && (
            <Button class="push" cap="Esc" run={close}>
              {t("close")}
            </Button>
          )}
        </div>
        {content(close)}
      </div>
    </dialog>
  );
}

function Toast() {
  const shown = useStore(toasted);
  const element = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    // Showing it again puts it above any dialog that has opened since.
    element.current?.hidePopover();
    if (!shown) return;
    element.current?.showPopover();
    const timer = setTimeout(() => toasted.set(null), shown.isError ? ERROR_MS : TOAST_MS);
    return () => clearTimeout(timer);
  }, [shown]);
  return (
    <div ref={element} class={shown?.isError ? "toast error" : "toast"} role="status" popover="manual">
      {shown?.words}
    </div>
  );
}

export function Overlays() {
  return (
    <>
      {useStore(dialogs).map((dialog) => (
        <DialogFrame key={dialog.key} dialog={dialog} />
      ))}
      <Toast />
    </>
  );
}
