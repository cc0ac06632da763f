import { groupBy, unique } from '../../../model/collections.js';
import type { Issue } from '../../../model/issue.js';
import { sayingWhich } from '../which-item.js';
import { precedes, type Control } from './controls.js';
import { fieldOf, type Field, type Fields } from './fields.js';
import { linesOf, type Line, type Listed } from './lines.js';
import type { ShowErrorsOptions } from './options.js';

/** What a form is to show, worked out before the page is touched. */
export interface Layout {
  /** In the order of the page. */
  readonly marked: readonly (readonly [field: Field, messages: readonly string[]])[];
  readonly lines: readonly Line[];
  /** The page's own place for the summary. */
  readonly holder: Element | undefined;
  readonly options: ShowErrorsOptions;
}

/** The control that takes the focus for a field: in a radio group, the chosen button. */
export function entryOf({ controls }: Field): Control {
  return controls.find((control) => control.matches('[type="radio"]:checked')) ?? controls[0];
}

function isOutOfSight({ controls }: Field): boolean {
  return !!controls[0].parentElement?.closest('[hidden], details:not([open])');
}

function namingFiles(
  issues: readonly Issue[],
  { path, controls: [control] }: Field,
  options: ShowErrorsOptions,
) {
  const files = ('files' in control && control.files) || [];
  return issues.map((issue) =>
    issue.path.length > path.length ? sayingWhich(issue, files, options) : issue,
  );
}

export function layOut(
  form: HTMLFormElement,
  fields: Fields,
  issues: readonly Issue[],
  omitted: number,
  options: ShowErrorsOptions,
): Layout {
  const { summary = form.querySelector('[data-error-summary]') ?? false } = options;
  const groups = groupBy(issues, (issue) => fieldOf(fields, issue));
  const placed = [...groups]
    .flatMap(([field, group]) =>
      field ? [{ field, group: namingFiles(group, field, options) }] : [],
    )
    .sort((a, b) => (precedes(b.field.controls[0], a.field.controls[0]) ? 1 : -1));

  const homeless = (groups.get(undefined) ?? []).map((issue): Listed => [issue]);
  const linked = placed
    .filter(({ field }) => summary || isOutOfSight(field))
    .flatMap(({ field, group }) => {
      const entry = entryOf(field);
      const distinct = groupBy(group, ({ message }) => message).values();
      return Array.from(distinct, ([issue]): Listed => [issue, entry]);
    });

  return {
    marked: placed.map(({ field, group }) => [field, unique(group.map(({ message }) => message))]),
    // Those with no other place come first, so that a limit never cuts them off.
    lines: linesOf([...homeless, ...linked], fields, options, omitted),
    holder: typeof summary === 'boolean' ? undefined : summary,
    options,
  };
}

/** Whether two layouts look the same, so that a key press need not redraw the page. */
export function sameLayout(a: Layout, b: Layout): boolean {
  const partsOf = ({ marked, lines, holder, options }: Layout): unknown[] => [
    holder,
    options.locale,
    ...marked.flatMap(([field, messages]) => [...field.controls, ...messages]),
    ...lines.map(({ text }) => text),
  ];
  const [ours, theirs] = [partsOf(a), partsOf(b)];
  return ours.length === theirs.length && ours.every((part, at) => part === theirs[at]);
}
