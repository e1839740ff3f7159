// The results as a file, and the report.

import { useState } from "preact/hooks";
import type { Downloaded } from "../../replies";
import { address, send } from "../../shared/api";
import { Button, Input, Labelled, Notice, Select, TickBox } from "../../shared/controls";
import { FileButton, type Dropped } from "../../shared/files";
import { t } from "../../shared/language";
import { meanwhile } from "../../shared/overlays";
import { about } from "../session";

const FORMATS = [
  "xlsx",
  "sav",
  "dta",
  "csv",
  "csv-semicolon",
  "redcap-events",
  "redcap",
  "jsonl",
  "ddi",
  "fhir",
] as const;
const NEWLINE = 10;
/** The browser has long begun to save the file by then. */
const KEPT_MS = 60_000;

interface Wanted {
  format: string;
  wide: boolean;
  final_only: boolean;
  deidentify: boolean;
  passphrase: string;
}

type Outcome = { error: unknown } | (Downloaded & { name: string; final_only: boolean });

/** The reply is a line of JSON about the file, and then the file. */
async function download(wanted: Wanted, map: File | undefined): Promise<Outcome> {
  const body = {
    ...wanted,
    passphrase: wanted.deidentify ? wanted.passphrase : "",
    map: map ? [...new Uint8Array(await map.arrayBuffer())] : [],
  };
  const bytes = new Uint8Array(await (await send("export", body)).arrayBuffer());
  const end = bytes.indexOf(NEWLINE);
  const downloaded: Downloaded = JSON.parse(new TextDecoder().decode(bytes.subarray(0, end)));
  const [name, href] = [
    `${about.value.name}.${downloaded.extension}`,
    URL.createObjectURL(new Blob([bytes.subarray(end + 1)])),
  ];
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEPT_MS);
  return { ...downloaded, name, final_only: wanted.final_only };
}

function Told({ outcome }: { outcome: Outcome }) {
  if ("error" in outcome) return <Notice of={outcome.error} />;
  const { name, records, unfinished, final_only, notices } = outcome;
  const count = unfinished[0] + unfinished[1];
  return (
    <>
      <p>
        {t("downloaded", { file: name, count: records })}{" "}
        {count > 0 && t(final_only ? "not-final-left-out" : "not-final-included", { count })}
      </p>
      {notices.map((notice, at) => (
        <Notice key={at} of={notice} />
      ))}
    </>
  );
}

export function Downloads() {
  const [wanted, setWanted] = useState<Wanted>({
    format: "xlsx",
    wide: false,
    final_only: false,
    deidentify: false,
    passphrase: "",
  });
  const [map, setMap] = useState<File>();
  const [outcome, setOutcome] = useState<Outcome>();
  const want = (changed: Partial<Wanted>) => setWanted({ ...wanted, ...changed });
  const takesMap = wanted.format === "redcap-events";
  async function run() {
    setOutcome(
      await meanwhile(t("making-file"), () => download(wanted, takesMap ? map : undefined)).catch((error: unknown) => ({
        error,
      })),
    );
  }
  return (
    <section class="card stack">
      <div class="row">
        <Button class="primary" run={run}>
          {t("download")}
        </Button>
        <Select
          label={t("file-format")}
          choices={FORMATS.map((format) => [format, t(`format-${format}`)])}
          value={wanted.format}
          onChange={(format) => want({ format })}
        />
        <Select
          label={t("rows")}
          choices={[
            ["", t("row-per-form")],
            ["wide", t("row-per-participant")],
          ]}
          value={wanted.wide ? "wide" : ""}
          onChange={(shape) => want({ wide: shape === "wide" })}
        />
        <a class="button push" href={address("report")} target="_blank">
          {t("open-report")}
        </a>
        <a class="button" href={address("report")} download="report.html">
          {t("save-report")}
        </a>
      </div>
      <div class="row">
        <TickBox label={t("deidentify")} checked={wanted.deidentify} onChange={(deidentify) => want({ deidentify })} />
        <TickBox label={t("only-final")} checked={wanted.final_only} onChange={(final_only) => want({ final_only })} />
      </div>
      {wanted.deidentify && (
        <Labelled label={t("passphrase")}>
          <Input
            type="password"
            autocomplete="off"
            value={wanted.passphrase}
            onType={(passphrase) => want({ passphrase })}
          />
        </Labelled>
      )}
      {takesMap && (
        <div class="row">
          {t("map-words")}
          <FileButton label={t("use-map")} take={([{ file }]: Dropped[]) => setMap(file)} />
          {map?.name}
        </div>
      )}
      <div class="stack" role="status">
        {outcome && <Told outcome={outcome} />}
      </div>
    </section>
  );
}
