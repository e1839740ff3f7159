// Builds pages from elements and text nodes only, so that nobody's text can become markup.

/** @typedef {Node | string | number | null | undefined | false} Child */
/** @typedef {Record<string, string | number | boolean | null | undefined | ((event: any) => unknown)>} Attributes */

/** @template {Element} E @param {E} element @param {Attributes} attributes @param {(Child | Child[])[]} children @returns {E} */
function build(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") element.addEventListener(name.slice(2), (event) => attempt(() => value(event)));
    else if (value !== false && value != null) element.setAttribute(name, value === true ? "" : String(value));
  }
  fill(element, ...children);
  return element;
}

/** Replaces an element's children. @param {Element} element @param {(Child | Child[])[]} children */
export function fill(element, ...children) {
  element.replaceChildren(
    ...children
      .flat()
      .flatMap((child) => (child == null || child === false ? [] : [child instanceof Node ? child : String(child)])),
  );
}

/** @template {keyof HTMLElementTagNameMap} T @param {T} tag @param {Attributes} attributes @param {(Child | Child[])[]} children */
export function h(tag, attributes = {}, ...children) {
  return build(document.createElement(tag), attributes, children);
}

/** @template {keyof SVGElementTagNameMap} T @param {T} tag @param {Attributes} attributes @param {(Child | Child[])[]} children */
export function svg(tag, attributes = {}, ...children) {
  return build(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

/** @param {number[]} box x, y, width and height @param {Attributes} attributes @param {number} margin */
export function rect([x, y, width, height], attributes = {}, margin = 0) {
  return svg("rect", {
    x: x - margin,
    y: y - margin,
    width: width + 2 * margin,
    height: height + 2 * margin,
    ...attributes,
  });
}

/** @param {string} label @param {string[][]} choices each a value and its text @param {string} chosen @param {(value: string) => unknown} onChange */
export function select(label, choices, chosen, onChange) {
  const options = choices.map(([value, text]) => h("option", { value, selected: value === chosen }, text ?? value));
  return h("select", { "aria-label": label, onchange: (event) => onChange(event.target.value) }, options);
}

/** @param {Child[]} header @param {Child[][]} rows */
export function table(header, rows) {
  return h(
    "table",
    {},
    h(
      "tr",
      {},
      header.map((name) => h(name ? "th" : "td", {}, name)),
    ),
    rows.map((row) =>
      h(
        "tr",
        {},
        row.map((cell) => h("td", {}, cell)),
      ),
    ),
  );
}

/** @param {number} count @param {string} noun */
export function counted(count, noun) {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** @param {string} label @param {boolean} checked @param {(checked: boolean) => unknown} onChange */
export function tickBox(label, checked, onChange) {
  return h(
    "label",
    {},
    h("input", { type: "checkbox", checked, onchange: (event) => onChange(event.target.checked) }),
    label,
  );
}

/** A message as a sentence. @param {string} words */
export function sentence(words) {
  return words.replace(/^[a-z](?![\w-]*[.:\d_])/, (first) => first.toUpperCase()).replace(/[^.?!]$/, "$&.");
}

/** @param {unknown} trouble an error, or a warning's words */
export function notice(trouble) {
  return h("p", { class: "notice" }, sentence(trouble instanceof Error ? trouble.message : String(trouble)));
}

/** Says what is going on, and keeps other work from starting meanwhile. @template T @param {string} words @param {(say: (words: string) => void) => Promise<T>} work */
export async function meanwhile(words, work) {
  const status = h("h2", {}, words);
  const dialog = openDialog("small", h("div", { role: "status" }, status), h("progress", { "aria-label": words }));
  dialog.addEventListener("cancel", (event) => event.preventDefault());
  try {
    return await work((now) => (status.textContent = now));
  } finally {
    dialog.close();
  }
}

/** @param {string} id */
export function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

let toastTimer = 0;

/** @param {string} message @param {boolean} isError */
export function toast(message, isError = false) {
  const element = byId("toast");
  // Showing it again puts it above any dialog that has opened since.
  element.hidePopover();
  element.textContent = message;
  element.classList.toggle("error", isError);
  element.showPopover();
  clearTimeout(toastTimer);
  toastTimer = setTimeout(() => element.hidePopover(), isError ? 9000 : 2500);
}

/** Runs work and shows its error, if any. @param {() => unknown} work */
export async function attempt(work) {
  try {
    await work();
  } catch (error) {
    toast(sentence(error instanceof Error ? error.message : String(error)), true);
  }
}

/** Opens a dialog that removes itself when it is closed. @param {string} kind @param {(Child | Child[])[]} children */
export function openDialog(kind, ...children) {
  /** @type {HTMLDialogElement} */
  const dialog = h(
    "dialog",
    { class: kind, onclose: () => dialog.remove() },
    h("div", { class: "stack" }, ...children),
  );
  dialog.setAttribute("aria-label", dialog.querySelector("h1, h2")?.textContent ?? "Dialog");
  document.body.append(dialog);
  dialog.showModal();
  return dialog;
}

/** @param {string} title */
export function dialogHeading(title) {
  return h(
    "div",
    { class: "row" },
    h("h2", {}, title),
    h(
      "button",
      { class: "push", onclick: (event) => event.target.closest("dialog").close() },
      h("kbd", {}, "Esc"),
      "Close",
    ),
  );
}

/** Whether a key was pressed while typing in a control. @param {KeyboardEvent} event */
export function isTyping(event) {
  return (
    event.target instanceof HTMLSelectElement ||
    (event.target instanceof HTMLInputElement && event.target.type !== "checkbox")
  );
}
