// `app` has the screens' words, `program` the program's messages by their codes, and `terms` those of the bundled instruments.

import daApp from "../locales/da/app.ftl";
import daEditor from "../locales/da/editor.ftl";
import daProgram from "../locales/da/program.ftl";
import daTerms from "../locales/da/terms.ftl";
import deApp from "../locales/de/app.ftl";
import deEditor from "../locales/de/editor.ftl";
import deProgram from "../locales/de/program.ftl";
import deTerms from "../locales/de/terms.ftl";
import enApp from "../locales/en/app.ftl";
import enEditor from "../locales/en/editor.ftl";
import enProgram from "../locales/en/program.ftl";
import nlApp from "../locales/nl/app.ftl";
import nlEditor from "../locales/nl/editor.ftl";
import nlProgram from "../locales/nl/program.ftl";
import nlTerms from "../locales/nl/terms.ftl";

/** `ocr` is Tesseract's code, which a template names its language by. */
export const LANGUAGES = {
  en: { name: "English", ocr: "eng", catalogues: [enApp, enEditor, enProgram] },
  nl: { name: "Nederlands", ocr: "nld", catalogues: [nlApp, nlEditor, nlProgram, nlTerms] },
  da: { name: "Dansk", ocr: "dan", catalogues: [daApp, daEditor, daProgram, daTerms] },
  de: { name: "Deutsch", ocr: "deu", catalogues: [deApp, deEditor, deProgram, deTerms] },
};

export type Language = keyof typeof LANGUAGES;
