// What every screen's top bar has: the way back, help, the language and a way to quit.

import type { ComponentChildren } from "preact";
import { post } from "./api";
import { LANGUAGES, type Language } from "./catalogues";
import { Button, Select } from "./controls";
import { chooseLanguage, language, t, type PlainId } from "./language";
import { showDialog } from "./overlays";
import { Store } from "./store";

/** The screens that lead here, such as ["study", "form"]. None where a command opened this one itself. */
export const within = location.pathname
  .split("/")
  .filter((_, index) => index > 0 && index % 2 === 0)
  .slice(0, -1);

/** The address of the outermost screen, with the secret in it. */
export const root = `/${location.pathname.split("/")[1]}/`;

export const hasQuit = new Store(false);

export function Logo() {
  if (within[0] !== "study") return <img src="assets/icon.svg" alt="ticksheet" />;
  return (
    <a class="home" href={root}>
      <img src="assets/icon.svg" alt="" />
      {t("studies")}
    </a>
  );
}

/** Each line of the message is a paragraph. */
export function HelpButton({ words, children }: { words: PlainId; children?: ComponentChildren }) {
  const content = () => (
    <>
      {t(words)
        .split("\n")
        .map((line) => (
          <p key={line}>{line}</p>
        ))}
      {children}
    </>
  );
  return <Button run={() => showDialog({ title: t("help"), size: "medium", content })}>{t("help")}</Button>;
}

export function LanguageSwitch() {
  return (
    <Select
      label={t("language")}
      choices={Object.entries(LANGUAGES).map(([code, { name }]) => [code, name])}
      value={language.value.code}
      onChange={(code) => chooseLanguage(code as Language)}
    />
  );
}

export function QuitButton({ disabled = false }) {
  return (
    <Button disabled={disabled} run={() => post("quit", {}, root).then(() => hasQuit.set(true))}>
      {t("quit")}
    </Button>
  );
}

export function Stopped() {
  return (
    <main class="page stack empty">
      <h1>{t("stopped")}</h1>
      <p>{t("stopped-all-saved")}</p>
    </main>
  );
}
