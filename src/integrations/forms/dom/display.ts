import { withCarried } from '../../../api/define-formatter.js';
import type { ReadingKit } from '../../../api/kit.js';
import { mergeOptions } from '../../../api/merge-options.js';
import type { FormatOptions } from '../../../formatters/options.js';
import type { Issue } from '../../../model/issue.js';
import { draw } from './draw.js';
import type { Undo } from './elements.js';
import { fieldsOf } from './fields.js';
import { layOut, sameLayout, type Layout } from './layout.js';
import type { ShowErrorsOptions } from './options.js';
import { createReport, noteEdit, standingIssues, type Report } from './report.js';
import { watch } from './watch.js';

/** The errors on one form. `showErrors` and `bindForm` share it, so neither draws over the other. */
export class Display {
  /** The options of the form's binding, if it has one. */
  defaults: ShowErrorsOptions = {};
  readonly #form: HTMLFormElement;
  #found: readonly Issue[] = [];
  #report: Report | undefined;
  #drawn: { layout: Layout; undo: Undo } | undefined;

  constructor(form: HTMLFormElement) {
    this.#form = form;
  }

  /** Replaces all that is shown with a source, whose issues go as their fields are edited. */
  report(kit: ReadingKit, source: unknown, options: ShowErrorsOptions): void {
    const report = createReport(kit, this.#form, source, options);
    // Laid out first, so that a source that is refused leaves the form as it was.
    const layout = this.#layOut([], report);
    this.#found = [];
    this.#report = report;
    this.#draw(layout, true);
  }

  /** Replaces all that is shown with what a submit found. */
  announce(found: readonly Issue[]): void {
    this.#report = undefined;
    this.#draw(this.#layOut((this.#found = found)), true);
  }

  /** Brings the form up to date, quietly. */
  refresh(found = this.#found): void {
    const layout = this.#layOut((this.#found = found), this.#report);
    if (!this.#drawn || !sameLayout(layout, this.#drawn.layout)) this.#draw(layout, false);
  }

  readonly clear = (): void => {
    this.announce([]);
  };

  readonly #onEdit = ({ target }: Event): void => {
    if (this.#report && noteEdit(this.#report, target as Element)) this.refresh();
  };

  #layOut(found: readonly Issue[], report?: Report): Layout {
    const fields = fieldsOf(this.#form);
    if (!report) return layOut(this.#form, fields, found, 0, this.defaults);
    const merged = mergeOptions(this.defaults, report.options);
    const options = withCarried<ShowErrorsOptions & FormatOptions>(report.source, merged);
    const standing = standingIssues(report, fields, options);
    return layOut(this.#form, fields, [...found, ...standing], options.omitted ?? 0, options);
  }

  #draw(layout: Layout, isNews: boolean): void {
    this.#drawn?.undo();
    this.#drawn = undefined;
    if (!layout.marked.length && !layout.lines.length) return;
    const undos = [draw(this.#form, layout, isNews), watch(this.#form, this.#onEdit, this.clear)];
    const undo = () => {
      for (const each of undos) each();
    };
    this.#drawn = { layout, undo };
  }
}

const displays = /* @__PURE__ */ new WeakMap<HTMLFormElement, Display>();

export function displayOf(form: HTMLFormElement): Display {
  const display = displays.get(form) ?? new Display(form);
  displays.set(form, display);
  return display;
}
