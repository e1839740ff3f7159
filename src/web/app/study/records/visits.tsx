// Puts visits in order, and renames, merges and removes them.

import { Fragment } from "preact";
import { useState } from "preact/hooks";
import type { Grid } from "../../replies";
import { Button, Form, Input } from "../../shared/controls";
import { t } from "../../shared/language";
import { showDialog } from "../../shared/overlays";
import { change } from "../session";

function Changing({ visit, visits, close }: { visit: string; visits: string[]; close: () => void }) {
  const [name, setName] = useState(visit);
  const rename = (to: string) => change("visit", { from: visit, to }).then(close);
  return (
    <>
      <Form onSubmit={() => rename(name)}>
        <Input required maxLength={80} pattern=".*\S.*" aria-label={t("new-name")} value={name} onType={setName} />
        <button>{t("rename")}</button>
      </Form>
      <div class="row">
        {visits
          .filter((other) => other !== visit)
          .map((other) => (
            <Button key={other} run={() => rename(other)}>
              {t("merge-into", { visit: other })}
            </Button>
          ))}
      </div>
      <div class="row">
        <Button run={() => rename("")}>{t("remove")}</Button>
        {t("remove-visit-words")}
      </div>
      <p class="quiet">{t("change-visit-words")}</p>
    </>
  );
}

export function VisitOrder({ grid: { visits, unordered } }: { grid: Grid }) {
  const save = (order: string[]) => change("settings", { visits: order });
  const open = (visit: string) =>
    showDialog({
      title: t("the-visit", { visit }),
      size: "medium",
      content: (close) => <Changing visit={visit} visits={visits} close={close} />,
    });
  return (
    <div class={unordered ? "row notice" : "row"}>
      {t(unordered ? "is-this-their-order" : "visits-in-order")}
      {visits.map((visit, at) => (
        <Fragment key={visit}>
          {at > 0 && (
            <Button
              aria-label={t("put-before", { visit, other: visits[at - 1] })}
              run={() => save(visits.with(at - 1, visit).with(at, visits[at - 1]))}
            >
              ⇄
            </Button>
          )}
          <Button class="link" title={t("change-visit")} run={() => open(visit)}>
            <strong>{visit}</strong>
          </Button>
        </Fragment>
      ))}
      {unordered && (
        <Button class="primary" run={() => save(visits)}>
          {t("that-is-right")}
        </Button>
      )}
    </div>
  );
}
