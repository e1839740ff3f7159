// A checker's way through a list of doubts: what is in view, what was skipped, and what can be taken back.

import type { Action, FieldView, PageDoubt } from "../../replies";
import { Conflict, get } from "../../shared/api";
import { t } from "../../shared/language";
import { showError, toast } from "../../shared/overlays";
import { Store } from "../../shared/store";
import { shortName } from "../names";
import { blankUrl, preload, remarkUrl } from "../pictures";
import { change, onField } from "../session";
import { savedInWords } from "./field-card";
import { picturesOf } from "./question-picture";

const LOADED_AHEAD = 3;

export type Item = FieldView | PageDoubt;
/** The items after those that were skipped, and how many there are with those. */
export type Source = (skipped: number) => Promise<{ items: Item[]; total: number }>;

interface Step {
  ids: string[];
  /** The card that comes back when it is undone. Without one, the list is loaded anew. */
  field?: FieldView;
}

export interface View {
  /** None at the end. */
  item?: Item;
  /** Differs for each card that is shown. */
  serial: number;
  left: number;
  done: number;
  skipped: number;
  /** What was last saved or taken back. */
  last: string;
}

function pictures(item: Item): string[] {
  if ("field" in item) return picturesOf(item);
  const remarks = item.kind === "page" ? item.remarks : item.samples.map(({ remark }) => remark);
  return [blankUrl(item), ...remarks.map(remarkUrl)];
}

export class Course {
  readonly view = new Store<View | { error: unknown } | null>(null);
  private items: Item[] = [];
  private done: Step[] = [];
  private total = 0;
  private skipped = 0;
  private serial = 0;
  private last = "";
  private work: Promise<unknown> | null = null;
  private isLooking = false;

  constructor(
    private source: Source,
    readonly isBlind: boolean,
  ) {}

  /** One thing is done at a time, and then the next card is shown. A failure leaves the card as it is. */
  private async step(work: () => unknown) {
    // The checker does not know of a look for more doubts, and must not lose a key to it.
    if (this.isLooking && this.work) await this.work.catch(() => {});
    if (this.work) return;
    this.work = this.attempt(work)
      .then(() => this.show())
      .finally(() => (this.work = null));
    await this.work;
  }

  private async attempt(work: () => unknown) {
    try {
      await work();
    } catch (error) {
      if (!(error instanceof Conflict)) throw error;
      showError(error);
      this.items = [];
    }
  }

  private async show() {
    try {
      if (!this.items.length) ({ items: this.items, total: this.total } = await this.source(this.skipped));
    } catch (error) {
      return this.view.set({ error });
    }
    const [item, ...ahead] = this.items;
    if (item) await preload(pictures(item));
    preload(ahead.slice(0, LOADED_AHEAD).flatMap(pictures));
    // Somebody else may have settled some that were skipped.
    if (!item) this.skipped = Math.min(this.skipped, this.total);
    const { total, skipped, last } = this;
    this.view.set({
      item,
      serial: ++this.serial,
      left: item ? total - skipped : 0,
      done: this.done.length,
      skipped,
      last,
    });
  }

  /** More doubts may have come. A card that is in view is never replaced. */
  async lookAgain() {
    await this.work?.catch(() => {});
    if (this.items.length || this.work) return;
    this.isLooking = true;
    await this.step(() => {}).finally(() => (this.isLooking = false));
  }

  decide(field: FieldView, action: Action, value: string) {
    return this.step(async () => {
      const id = await change("decide", onField(field, this.isBlind ? "spot" : action, value));
      // The other rows of a line were listed with this one in them, and a record's other ids with this one's guess.
      const bearsOnOthers = field.line.length > 0 || field.elsewhere.length > 0;
      this.done.push({ ids: [id], field: bearsOnOthers ? undefined : field });
      this.items = bearsOnOthers ? [] : this.items.slice(1);
      this.total -= 1;
      this.last = savedInWords(field, action, value);
    });
  }

  /** Each row is a decision of its own, and one undo takes them all back. */
  acceptLine({ page, line }: FieldView) {
    return this.step(async () => {
      const attempts = await change(
        "decide-each",
        line.map((row) => onField({ page, ...row }, "value", row.value)),
      );
      const ids = attempts.flatMap((attempt) => ("Ok" in attempt ? [attempt.Ok] : []));
      for (const attempt of attempts) if ("Err" in attempt) showError(attempt.message);
      this.finish(ids, t("saved-rows", { count: ids.length }));
    });
  }

  /** A decision about pages can settle or bring other doubts, so the list is loaded anew. */
  saveAboutPages(decide: () => Promise<string>, words: string) {
    return this.step(async () => this.finish([await decide()], words));
  }

  private finish(ids: string[], words: string) {
    if (ids.length) this.done.push({ ids });
    this.items = [];
    this.last = words;
  }

  skip() {
    return this.step(() => {
      this.items.shift();
      this.skipped += 1;
    });
  }

  showSkipped() {
    return this.step(() => {
      this.items = [];
      this.skipped = 0;
    });
  }

  async undo() {
    if (!this.done.length) return toast(t("nothing-to-undo"));
    await this.step(async () => {
      const { ids, field } = this.done.pop() as Step;
      await change("undo-all", { ids });
      this.last = field ? t("undone-answer", { question: shortName(field) }) : t("undone");
      if (!field) return void (this.items = []);
      const { revision } = await get("field", { page: field.page, field: field.field });
      this.items.unshift({ ...field, revision });
      this.total += 1;
    });
  }
}
