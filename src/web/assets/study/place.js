// Says which template page an unread page is, and places it by four points or leaves it to be keyed.

import { address } from "../shared/api.js";
import { dialogHeading, fill, h, openDialog, select, svg, notice } from "../shared/dom.js";
import { drawnOn, picture } from "./pictures.js";
import { change, session } from "./session.js";

/** Boxes near the four corners of the print, or the paper's corners if the boxes span too little.
 * @param {import("./types.js").Template["pages"][number]} page */
function landmarks({ size: [width, height], boxes }) {
  const centres = boxes.map(([x, y, w, h]) => [x + w / 2, y + h / 2]);
  const corners = [
    [0, 0],
    [width, 0],
    [width, height],
    [0, height],
  ];
  const points = corners.map(
    ([cx, cy]) =>
      centres.toSorted((a, b) => Math.hypot(a[0] - cx, a[1] - cy) - Math.hypot(b[0] - cx, b[1] - cy))[0] ?? [cx, cy],
  );
  const turn = (/** @type {number} */ index) => {
    const [a, b, c] = [0, 1, 2].map((step) => points[(index + step) % 4]);
    return (b[0] - a[0]) * (c[1] - b[1]) - (b[1] - a[1]) * (c[0] - b[0]);
  };
  return [0, 1, 2, 3].every((index) => turn(index) > 0.04 * width * height) ? points : corners;
}

/** @param {number[]} point @param {number} index @param {number} unit a hundredth of the picture's width */
function pin([x, y], index, unit) {
  return svg(
    "g",
    { class: "pin" },
    svg("circle", { cx: x, cy: y, r: 1.6 * unit }),
    svg("text", { x: x + 2 * unit, y: y + 1.8 * unit, "font-size": 5 * unit }, index + 1),
  );
}

/** @param {MouseEvent} event */
function pointOf(event) {
  const { x, y } = new DOMPoint(event.clientX, event.clientY).matrixTransform(
    /** @type {SVGSVGElement} */ (event.currentTarget).getScreenCTM()?.inverse(),
  );
  return [x, y];
}

/** @param {string} source @param {number[]} size @param {number[][]} points @param {(point: number[]) => unknown} onClick */
function pinboard(source, [width, height], points, onClick) {
  const unit = width / 100;
  const board = drawnOn(
    source,
    [0, 0, width, height],
    points.map((point, index) => pin(point, index, unit)),
    [-3 * unit, -4 * unit, width + 10 * unit, height + 8 * unit],
  );
  board.classList.add("clickable");
  board.addEventListener("click", (event) => onClick(pointOf(event)));
  return board;
}

/** @param {import("./types.js").Page} page */
export async function place(page) {
  const choices = session.templates.flatMap((template) =>
    template.pages.map((layout, index) => ({ template, layout, index })),
  );
  const source = await picture(address("page-image", { page: page.key, raw: true })).catch(notice);
  const image = typeof source === "string" ? h("img", { src: source }) : null;
  await image?.decode();
  const scanSize = [image?.naturalWidth ?? 1, image?.naturalHeight ?? 1];
  const [boards, commands] = [h("div", { class: "halves" }), h("div", { class: "row" })];
  let choice = choices[0];
  let marks = landmarks(choice.layout);
  /** @type {number[][]} */
  let points = [];

  /** @param {boolean} byPoints */
  async function send(byPoints) {
    const pairs = points.map(([x, y], index) => [...marks[index], x / scanSize[0], y / scanSize[1]]);
    await change("place", {
      page: page.key,
      seen: page.revision,
      template: choice.template.digest,
      template_page: choice.index,
      points: byPoints ? pairs : null,
    });
    dialog.close();
    location.hash = `record?page=${page.key}`;
  }

  async function draw() {
    const blank = await picture(address("blank", { template: choice.template.digest, offset: choice.index }));
    const moveMark = (/** @type {number[]} */ point) => (points.length < 4 && (marks[points.length] = point), draw());
    const addPoint = (/** @type {number[]} */ point) => (points.length < 4 && points.push(point), draw());
    fill(
      boards,
      pinboard(blank, choice.layout.size, marks, moveMark),
      typeof source === "string" ? pinboard(source, scanSize, points, addPoint) : source,
    );
    const hint =
      points.length < 4
        ? `Click point ${points.length + 1} on the scan. If it is torn off, first click another place for it on the blank.`
        : "All four points are set.";
    fill(
      commands,
      image && h("span", {}, hint),
      h("button", { class: "push", disabled: !points.length, onclick: () => ((points = []), draw()) }, "Start again"),
      h("button", { onclick: () => send(false) }, "Key by hand"),
      h("button", { class: "primary", disabled: points.length < 4, onclick: () => send(true) }, "Read it"),
    );
  }

  const names = choices.map(({ template, index }, at) => [String(at), `Page ${index + 1} of ${template.id}`]);
  const which = select("Template page", names, "0", (at) => {
    choice = choices[Number(at)];
    [marks, points] = [landmarks(choice.layout), []];
    return draw();
  });
  await draw();
  const dialog = openDialog(
    "",
    dialogHeading(`${page.file}, page ${page.number}`),
    h("label", {}, "This is", which),
    boards,
    commands,
  );
}
