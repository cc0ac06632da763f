import { groupBy, memoize } from '../../../model/collections.js';
import { pathKey, type Path } from '../../../model/path.js';
import { humanize } from '../../../wording/humanize.js';
import { lookupOf } from '../../../wording/lookups.js';
import type { WordingOptions } from '../../../wording/options.js';
import type { Control } from './controls.js';
import { fieldAt, type Field, type Fields } from './fields.js';

/** `NodeFilter.SHOW_TEXT`, which is no global where the DOM is simulated. */
const SHOW_TEXT = 4;
const GROUP = 'fieldset, [role="radiogroup"], [role="group"]';
const NOT_THE_NAME =
  'select, textarea, button, output, script, style, [hidden], [aria-hidden="true"], [data-error-for], .plainfault-error';

/** The words of a label, without the controls inside it or the colon or asterisk after it. */
function textOf(label: Element | null | undefined): string {
  if (!label) return '';
  const words: string[] = [];
  const walker = label.ownerDocument.createTreeWalker(label, SHOW_TEXT);
  while (walker.nextNode()) {
    const skipped = walker.currentNode.parentElement?.closest(NOT_THE_NAME);
    if (!skipped || skipped.contains(label)) words.push(walker.currentNode.nodeValue ?? '');
  }
  return words
    .join('')
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/ ?[*:：](?: ?[*:：])?$/, '');
}

function ariaName(element: Element): string {
  const root = element.getRootNode() as Partial<Document>;
  const ids = element.getAttribute('aria-labelledby')?.split(' ') ?? [];
  const texts = ids.map((id) => textOf(root.getElementById?.(id)));
  return texts.join(' ').trim() || (element.getAttribute('aria-label') ?? '');
}

export function controlLabel(control: Control): string | undefined {
  return ariaName(control) || textOf(control.labels?.[0]) || undefined;
}

/** The fieldset, or the element with a group's role, around a field of several controls. */
export function groupOf({ controls, fieldset }: Field): Element | undefined {
  const [first] = controls;
  if (fieldset || (controls.length === 1 && first.type !== 'radio')) return fieldset;
  const group = first.closest(GROUP);
  return group && controls.every((control) => group.contains(control)) ? group : undefined;
}

function groupLabel(group: Element | null | undefined): string | undefined {
  return (group && (ariaName(group) || textOf(group.querySelector('legend')))) || undefined;
}

function fieldLabel(field: Field): string | undefined {
  const group = groupOf(field);
  if (group) return groupLabel(group);
  // The label of one option does not name the question.
  return field.controls.length > 1 ? undefined : controlLabel(field.controls[0]);
}

/** The legend of the part of the form that a field is in, such as "Billing address". */
export function sectionOf(field: Field): string | undefined {
  return groupLabel((groupOf(field) ?? field.controls[0]).parentElement?.closest(GROUP));
}

/** By path, the legend of each fieldset that holds the fields under that path and no others. */
function parentLabels(fields: Fields): Map<string, string | undefined> {
  const leaves = [...fields.values()].filter(({ isParent }) => !isParent);
  const members = leaves.flatMap((field) => {
    const groups = [];
    let group = (groupOf(field) ?? field.controls[0]).parentElement?.closest(GROUP);
    for (; group; group = group.parentElement?.closest(GROUP)) groups.push({ group, field });
    return groups;
  });
  return new Map(
    Array.from(
      groupBy(members, ({ group }) => group),
      ([group, inside]) => {
        const parent = inside[0].field.path.slice(0, -1);
        const end = parent.findIndex((step, at) =>
          inside.some(({ field }) => field.path[at] !== step),
        );
        return [pathKey(end < 0 ? parent : parent.slice(0, end)), groupLabel(group)];
      },
    ),
  );
}

export type LabelAt = (path: Path) => string | undefined;

/**
 * The caller's labels first, and then the form's own. For a field with neither, `labels: true` and
 * `sentences` take the label from `fallback`.
 */
export function formLabels(
  fields: Fields,
  { labels, sentences }: WordingOptions,
  fallback: LabelAt = humanize,
): LabelAt {
  const given = lookupOf<string>(labels);
  const inForm = memoize(fieldLabel);
  let parents: Map<string, string | undefined> | undefined;
  const ofParent: LabelAt = (path) =>
    path.length ? (parents ??= parentLabels(fields)).get(pathKey(path)) : undefined;
  return (path) => {
    const field = fieldAt(fields, path);
    const label = given?.(path) ?? (field ? inForm(field) : ofParent(path));
    return label ?? (labels === true || sentences ? fallback(path) : undefined);
  };
}
