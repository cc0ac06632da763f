import { isNumber, own } from '../../model/guards.js';
import type { Path } from '../../model/path.js';
import { lookupOf } from '../../wording/lookups.js';
import type { FieldControl, WordingOptions } from '../../wording/options.js';

/** As much of an element as tells what kind of control it is. A form library's ref may have none of it. */
export interface ControlLike {
  readonly type?: string;
  readonly name?: string;
  readonly value?: string;
  readonly validity?: ValidityState;
  readonly files?: ArrayLike<unknown> | null;
  readonly options?: ArrayLike<HTMLOptionElement>;
  readonly labels?: ArrayLike<Element> | null;
}

/** By `type`. Any other is typed into. */
const KINDS: Record<string, FieldControl['kind']> = {
  'select-one': 'select',
  'select-multiple': 'checkboxes',
  radio: 'radio',
  checkbox: 'checkbox',
  file: 'file',
  date: 'date',
  month: 'date',
  week: 'date',
  'datetime-local': 'date',
  time: 'time',
};

const firstLabel = ({ labels }: ControlLike) => labels?.[0]?.textContent.trim();

/** The `controls` entry for the elements that share a name. */
export function describeControl<Element extends ControlLike>(
  elements: readonly Element[],
  labelOf: (element: Element) => string | undefined = firstLabel,
): FieldControl | undefined {
  const { type, name, options } = elements[0] ?? {};
  if (!type || type === 'hidden') return undefined;
  const isGroup = type === 'checkbox' && (elements.length > 1 || name?.endsWith('[]'));
  const kind = isGroup ? 'checkboxes' : (own(KINDS, type) ?? 'text');
  if (!options && !isGroup && kind !== 'radio') return { kind };

  const texts = options
    ? Array.from(options, ({ value, label }) => [value, label] as const)
    : elements.map((element) => [element.value ?? '', labelOf(element)] as const);
  return {
    kind,
    options: Object.fromEntries(texts.map(([value, text]) => [value, text || value])),
  };
}

type ControlAt = (path: Path) => FieldControl | undefined;

/** A value for `controls`: the caller's first, and then the form's. An item of a group has the group's. */
export function withControls({ controls }: WordingOptions, inForm: ControlAt): ControlAt {
  const given = lookupOf(controls);
  return (path) => {
    const parent = isNumber(path.at(-1)) ? inForm(path.slice(0, -1)) : undefined;
    return given?.(path) ?? (parent?.kind === 'checkboxes' ? parent : inForm(path));
  };
}
