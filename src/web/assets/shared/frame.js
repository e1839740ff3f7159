// What every screen's top bar has: the way back, and a way to quit.

import { post } from "./api.js";
import { fill, h } from "./dom.js";

/** The screens that lead here, such as ["study", "form"]. None where a command opened this one itself. */
export const within = location.pathname
  .split("/")
  .filter((_, index) => index > 0 && index % 2 === 0)
  .slice(0, -1);

/** The address of the outermost screen, with the secret in it. */
export const root = `/${location.pathname.split("/")[1]}/`;

export function logo() {
  const icon = h("img", { src: "assets/shared/icon.svg", alt: within[0] === "study" ? "" : "ticksheet" });
  return within[0] === "study" ? h("a", { class: "home", href: root }, icon, "Studies") : icon;
}

export function quitButton() {
  const quit = async () => {
    await post("quit", {}, root);
    const words = h("p", {}, "Everything is saved. You can close this tab.");
    fill(document.body, h("main", { class: "page stack empty" }, h("h1", {}, "ticksheet has stopped"), words));
  };
  return h("button", { onclick: quit }, "Quit");
}
