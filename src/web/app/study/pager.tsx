// Links to the parts of a long list before and after this one.

import { t } from "../shared/language";
import { linkTo } from "./session";

/** So many the program sends at a time. */
export const LIST_PAGE = 48;

export interface ScreenProps {
  query: URLSearchParams;
}

export function Pager({
  screen,
  query,
  count,
  size = LIST_PAGE,
}: ScreenProps & { screen: string; count: number; size?: number }) {
  const offset = Number(query.get("offset"));
  const at = (to: number) => linkTo(screen, { ...Object.fromEntries(query), offset: to });
  return (
    <div class="row">
      {offset > 0 && (
        <a class="button" href={at(Math.max(0, offset - size))}>
          {t("previous")}
        </a>
      )}
      {count === size && (
        <a class="button" href={at(offset + size)}>
          {t("next")}
        </a>
      )}
    </div>
  );
}
