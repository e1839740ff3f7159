// Fetches pictures ahead of time, and shows why when one cannot be had.

import { address, request } from "../shared/api.js";
import { dialogHeading, h, notice, openDialog, rect, svg } from "../shared/dom.js";

const KEPT = 120;
const NARROWEST_VIEW_MM = 110;
/** @type {Map<string, Promise<string>>} */
const cache = new Map();

/** A local address for a picture that is already decoded. @param {string} url */
export function picture(url) {
  const known = cache.get(url);
  if (known) return known;
  const loading = request(url).then(async (response) => {
    const image = h("img", { src: URL.createObjectURL(await response.blob()) });
    await image.decode();
    return image.src;
  });
  loading.catch(() => cache.delete(url));
  cache.set(url, loading);
  for (const [oldest, source] of [...cache].slice(0, -KEPT)) {
    cache.delete(oldest);
    source.then(URL.revokeObjectURL, () => {});
  }
  return loading;
}

/** A page that is placed anew has another crop, so the crop is part of the address. @param {import("./types.js").Field} field */
export function cropOf(field) {
  return picture(address("crop", { page: field.page, field: field.field, area: String(field.crop) }));
}

/** A picture that spans `area`, with shapes over it in the same millimetres.
 * @param {string} source @param {number[]} area @param {SVGElement[]} shapes @param {number[]} view the part to show */
export function drawnOn(source, area, shapes, view = area) {
  const [x, y, width, height] = area;
  return svg(
    "svg",
    { class: "scan", viewBox: view.join(" "), role: "img", "aria-label": "The scan" },
    svg("image", { href: source, x, y, width, height, preserveAspectRatio: "none" }),
    shapes,
  );
}

/** A view of an area that keeps a small picture from being blown up until it is a blur. @param {number[]} area */
export function roomy([x, y, width, height]) {
  const spare = Math.max(0, NARROWEST_VIEW_MM - width);
  return [x - spare / 2, y, width + spare, height];
}

/** @param {string} page @param {number[] | null} size null to show it as it was scanned @param {SVGElement[]} shapes */
export async function wholePage(page, size, shapes = []) {
  try {
    const source = await picture(address("page-image", { page, raw: !size }));
    return size ? drawnOn(source, [0, 0, ...size], shapes) : h("img", { class: "scan", src: source, alt: "The scan" });
  } catch (error) {
    return notice(error);
  }
}

/** @param {import("./types.js").Field} field */
export async function showPage(field) {
  const page = await wholePage(field.page, field.crop && field.size, [
    rect(field.box, { class: "mark chosen review" }, 2.5),
  ]);
  const dialog = openDialog("", dialogHeading(`${field.file}, page ${field.number}`), page);
  dialog.addEventListener("keydown", (event) => {
    if (event.code !== "KeyP") return;
    event.stopPropagation();
    dialog.close();
  });
}
