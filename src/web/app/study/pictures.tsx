// Pictures of scans and blanks, fetched ahead of time, with shapes over them in millimetres.

import type { ComponentChildren, SVGAttributes } from "preact";
import type { BoxMm, FieldView, PageRemark } from "../replies";
import { address, request } from "../shared/api";
import { Notice, Rect } from "../shared/controls";
import { t } from "../shared/language";
import { useLoad } from "../shared/load";

const KEPT = 160;
/** A small picture is shown in a view this wide, so that it is not blown up until it is a blur. */
const NARROWEST_VIEW_MM = 110;

export interface Picture {
  source: string;
  size: [number, number];
}

const loading = new Map<string, Promise<Picture>>();
const loaded = new Map<string, Picture>();

async function decode(url: string): Promise<Picture> {
  const image = new Image();
  image.src = URL.createObjectURL(await (await request(url)).blob());
  await image.decode();
  const picture: Picture = { source: image.src, size: [image.naturalWidth, image.naturalHeight] };
  if (loading.has(url)) loaded.set(url, picture);
  return picture;
}

function fetchPicture(url: string): Promise<Picture> {
  const picture = loading.get(url) ?? decode(url);
  picture.catch(() => loading.delete(url));
  // The one that was asked for longest ago goes first.
  loading.delete(url);
  loading.set(url, picture);
  for (const [oldest, old] of [...loading].slice(0, -KEPT)) {
    loading.delete(oldest);
    loaded.delete(oldest);
    old.then(({ source }) => URL.revokeObjectURL(source)).catch(() => {});
  }
  return picture;
}

/** Afterwards they show at once, or say why they cannot. */
export function preload(urls: string[]): Promise<unknown> {
  return Promise.allSettled(urls.map(fetchPicture));
}

export function usePicture(url: string): { picture?: Picture; error?: unknown } {
  const { data, error } = useLoad(() => fetchPicture(url).then((picture) => ({ url, picture })), url);
  return { picture: loaded.get(url) ?? (data?.url === url ? data.picture : undefined), error };
}

export function hasPicture(url: string): boolean {
  return loaded.has(url);
}

/** A page that is placed or read anew has other pictures, so what they span is part of the address. */
export function cropUrl({ page, field, crop }: Pick<FieldView, "page" | "field" | "crop">): string {
  return crop ? address("crop", { page, field, area: String(crop) }) : pageUrl(page);
}

export function remarkUrl({ page, number, picture }: PageRemark): string {
  return address("remark", { page, offset: number, area: String(picture) });
}

/** Straightened, if it is given the template that it was read with, and otherwise as it was scanned. */
export function pageUrl(page: string, template?: string | null): string {
  return address("page-image", template ? { page, read: template } : { page, raw: true });
}

export function blankUrl({ template, template_page }: { template: string; template_page: number }): string {
  return address("blank", { template, offset: template_page });
}

export function whole([width, height]: number[]): BoxMm {
  return [0, 0, width, height];
}

export function roomy([x, y, width, height]: BoxMm): BoxMm {
  const spare = Math.max(0, NARROWEST_VIEW_MM - width);
  return [x - spare / 2, y, width + spare, height];
}

export function grown([x, y, width, height]: BoxMm, across: number, down: number): BoxMm {
  return [x - across, y - down, width + 2 * across, height + 2 * down];
}

interface DrawingProps {
  url: string;
  /** What the picture spans. Without it, its own pixels are the units. */
  area?: BoxMm;
  /** The part to show. */
  view?: BoxMm;
  label?: string;
  onClick?: SVGAttributes<SVGSVGElement>["onClick"];
  children?: ComponentChildren;
}

export function Drawing({ url, area, view, label = t("the-scan"), onClick, children }: DrawingProps) {
  const { picture, error } = usePicture(url);
  if (!picture) return error ? <Notice of={error} /> : <progress class="pending" aria-label={t("loading")} />;
  const [x, y, width, height] = area ?? whole(picture.size);
  return (
    <svg
      class={onClick ? "scan pointable" : "scan"}
      viewBox={(view ?? [x, y, width, height]).join(" ")}
      role="img"
      aria-label={label}
      onClick={onClick}
    >
      <image href={picture.source} x={x} y={y} width={width} height={height} preserveAspectRatio="none" />
      {children}
    </svg>
  );
}

/** It stands clear of the ink, so that it hides none. */
export function Ring({ area }: { area: BoxMm }) {
  return <Rect box={area} margin={1} class="remark" rx={1} />;
}

export function RemarkPicture({ remark, isRoomy }: { remark: PageRemark; isRoomy?: boolean }) {
  const area = remark.picture ?? remark.area;
  return (
    <Drawing url={remarkUrl(remark)} area={area} view={isRoomy ? roomy(area) : area}>
      <Ring area={remark.area} />
    </Drawing>
  );
}
