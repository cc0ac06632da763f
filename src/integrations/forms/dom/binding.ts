import type { RunningKit } from '../../../api/kit.js';
import { isValidationError } from '../../../api/validation-error.js';
import type { Issue } from '../../../model/issue.js';
import { check, placeOf, type Checked, type CheckOptions } from './check.js';
import { displayOf, type Display } from './display.js';
import { setAttribute, type Undo } from './elements.js';
import { fieldsOf } from './fields.js';
import { validityIssues } from './validity-issues.js';
import { watch } from './watch.js';

export interface BindingOptions extends CheckOptions {
  readonly onSubmit?: ((data: unknown, event: SubmitEvent) => unknown) | undefined;
}

/** Keeps a submit event from the browser and from other listeners, as native validation would. */
function hold(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

/** Ties a form's events to its checks and its display. */
export class Binding {
  options: BindingOptions;
  readonly #kit: RunningKit;
  readonly #form: HTMLFormElement;
  readonly #display: Display;
  readonly #undos: Undo[];
  /** The places that had errors at the last submit. Only these change while a person types. */
  #flagged = new Set<string>();
  /** Counts edits, so that the outcome of a slow check is never taken for that of newer values. */
  #edits = 0;
  /** The submit under way. A reset or an unbinding calls it off. */
  #pending: SubmitEvent | undefined;
  /** The button of the last submit. Its value may choose the schema's branch, so every check sends it. */
  #button: HTMLElement | null = null;
  #isResending = false;

  constructor(kit: RunningKit, form: HTMLFormElement, options: BindingOptions) {
    this.#kit = kit;
    this.#form = form;
    this.#display = displayOf(form);
    this.#display.defaults = this.options = options;
    // Capturing puts this listener before the page's own, whichever was added first.
    form.addEventListener('submit', this.#onSubmit, true);
    this.#undos = [
      setAttribute(form, 'novalidate', ''),
      watch(form, () => void this.#recheck(), this.#reset),
    ];
  }

  async configure(options: BindingOptions): Promise<void> {
    if (!this.#undos.length) return;
    this.#display.defaults = this.options = options;
    this.#display.refresh();
    await this.#recheck();
  }

  unbind(): void {
    if (!this.#undos.length) return;
    this.#form.removeEventListener('submit', this.#onSubmit, true);
    for (const undo of this.#undos.splice(0)) undo();
    this.#reset();
    this.#display.defaults = {};
  }

  readonly #reset = (): void => {
    this.#pending = undefined;
    this.#announce([]);
  };

  readonly #onSubmit = (event: SubmitEvent): void => {
    if (this.#isResending || event.submitter?.hasAttribute('formnovalidate')) return;
    if (this.options.schema ?? this.options.onSubmit) {
      hold(event);
      if (!this.#pending) void this.#submit(event);
      return;
    }
    const issues = validityIssues(this.#form, this.options);
    if (issues.length) hold(event);
    this.#announce(issues);
  };

  async #submit(event: SubmitEvent): Promise<void> {
    this.#pending = event;
    this.#button = event.submitter;
    try {
      const { issues, data } = await this.#checkLatest();
      if (this.#pending !== event) return;
      this.#announce(issues);
      if (issues.length) return;
      const { onSubmit } = this.options;
      await (onSubmit ? onSubmit(data, event) : this.#resend(event));
    } catch (error) {
      if (!isValidationError(error)) throw error;
      if (this.#pending === event) this.#display.report(this.#kit, error, {});
    } finally {
      if (this.#pending === event) this.#pending = undefined;
    }
  }

  async #checkLatest(): Promise<Checked> {
    for (;;) {
      const edits = this.#edits;
      const checked = await check(this.#kit, this.#form, this.options, this.#submitter);
      if (edits === this.#edits) return checked;
    }
  }

  async #resend(event: SubmitEvent): Promise<void> {
    // A form ignores a new submit until the task of the last one has ended.
    await new Promise((resolve) => setTimeout(resolve));
    if (this.#pending !== event) return;
    this.#isResending = true;
    try {
      this.#form.requestSubmit(this.#submitter);
    } finally {
      this.#isResending = false;
    }
  }

  /** The button that was pressed, unless the page has removed it since. */
  get #submitter(): HTMLElement | null {
    return this.#button?.isConnected ? this.#button : null;
  }

  #announce(issues: readonly Issue[]): void {
    const fields = fieldsOf(this.#form);
    this.#edits++;
    this.#flagged = new Set(issues.map((issue) => placeOf(fields, issue)));
    this.#display.announce(issues);
  }

  async #recheck(): Promise<void> {
    const edits = ++this.#edits;
    if (!this.#flagged.size) return;
    const { issues } = await check(this.#kit, this.#form, this.options, this.#submitter);
    if (edits !== this.#edits) return;
    const fields = fieldsOf(this.#form);
    this.#display.refresh(issues.filter((issue) => this.#flagged.has(placeOf(fields, issue))));
  }
}
