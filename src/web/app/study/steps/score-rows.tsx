// One form's records with their scores, a few rows at a time.

import { useState } from "preact/hooks";
import type { ScoreRow } from "../../replies";
import { get } from "../../shared/api";
import { Button, Pending } from "../../shared/controls";
import { t, term } from "../../shared/language";
import { RecordLink, scoreInWords, StatusTag, whyWithheld } from "../names";
import { useLive } from "../session";

const ROWS = 10;

function ScoreCell({ row, id }: { row: ScoreRow; id: string }) {
  const score = row.scores.find((own) => own.id === id);
  return <td title={score && whyWithheld(score)}>{score ? scoreInWords(score) : "–"}</td>;
}

export function ScoreRows({ form }: { form: string }) {
  const [view, setView] = useState({ offset: 0, sort: "", descending: false });
  const loaded = useLive(() => get("scores", { form, limit: ROWS, ...view }), JSON.stringify(view));
  const table = loaded.data?.[0];
  if (!table) return <Pending loaded={loaded} />;
  const { offset, sort, descending } = view;
  const columns = [
    ["participant", t("participant")],
    ["visit", t("visit")],
    ["status", t("status")],
    ...table.scores.map(([id, title]) => [`score:${id}`, term(title)]),
  ];
  const turn = (by: number) => setView({ ...view, offset: Math.max(0, offset + by * ROWS) });
  return (
    <>
      <div class="wide scores">
        <table>
          <thead>
            <tr>
              {columns.map(([key, title]) => (
                <th key={key} aria-sort={key !== sort ? undefined : descending ? "descending" : "ascending"}>
                  <Button
                    class="link"
                    data-repeats
                    run={() => setView({ offset: 0, sort: key, descending: key === sort && !descending })}
                  >
                    {title}
                  </Button>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {table.rows.map((row) => (
              <tr key={row.id}>
                <td>
                  <RecordLink name={row.name} isBrief />
                </td>
                <td>{row.visit}</td>
                <td>
                  <StatusTag status={row.status} />
                </td>
                {table.scores.map(([id]) => (
                  <ScoreCell key={id} row={row} id={id} />
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {(table.total > ROWS || offset > 0) && (
        <div class="row">
          <Button data-repeats disabled={!offset} run={() => turn(-1)}>
            {t("previous")}
          </Button>
          <Button data-repeats disabled={offset + ROWS >= table.total} run={() => turn(1)}>
            {t("next")}
          </Button>
          <span class="quiet">
            {t("rows-of", { first: offset + 1, last: Math.min(offset + ROWS, table.total), all: table.total })}
          </span>
        </div>
      )}
    </>
  );
}
