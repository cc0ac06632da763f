import { isInForm } from '../../../formatters/places.js';
import { groupBy } from '../../../model/collections.js';
import type { Issue } from '../../../model/issue.js';
import { pathKey, type Path } from '../../../model/path.js';
import { readName } from '../form-data/names.js';
import { elementsOf, isChoice, isControl, type Control } from './controls.js';

/** The controls that give the value at one path. */
export interface Field {
  readonly key: string;
  readonly path: Path;
  readonly controls: readonly [Control, ...Control[]];
  /** Set where the field is a `<fieldset name>`, and the controls are those inside it. */
  readonly fieldset?: Element;
  /** Its members are fields too: it is a fieldset, or text inputs that share a name. */
  readonly isParent?: boolean;
}

/** A form's fields as they are now, by the key of their path. */
export type Fields = ReadonlyMap<string, Field>;

/** No input's name is deeper, so a longer path is looked up from here. */
const MAX_DEPTH = 33;

function pathOf(element: Element): Path {
  const name = element.getAttribute('name') ?? '';
  if (name) return readName(name).path;
  return element.id ? [element.id] : [];
}

function createField(path: Path, controls: Field['controls'], more?: Partial<Field>): Field {
  return { key: pathKey(path), path, controls, ...more };
}

function fieldsetField(fieldset: Element): Field[] {
  const [first, ...rest] = Array.from(fieldset.querySelectorAll('*')).filter(isControl);
  return first
    ? [createField(pathOf(fieldset), [first, ...rest], { fieldset, isParent: true })]
    : [];
}

function controlFields(controls: [Control, ...Control[]]): Field[] {
  const path = pathOf(controls[0]);
  const hasItems = !controls.every(isChoice) && (controls.length > 1 || isNamedList(controls[0]));
  const items = hasItems
    ? controls.map((control, at) => createField([...path, at], [control]))
    : [];
  return [createField(path, controls, { isParent: hasItems }), ...items];
}

function isNamedList(control: Control): boolean {
  return control.matches('[name$="[]"]:not([multiple])');
}

export function fieldsOf(form: HTMLFormElement): Fields {
  const named = elementsOf(form).filter((element) => pathOf(element).length);
  const fieldsets = named.filter((element) => element.matches('fieldset[name]'));
  const groups = groupBy(named.filter(isControl), (control) => pathKey(pathOf(control)));
  const fields = [
    ...fieldsets.flatMap(fieldsetField),
    ...[...groups.values()].flatMap(controlFields),
  ];
  return new Map(fields.map((field) => [field.key, field]));
}

/** The field at a path, or the one whose value holds it: `tags[2]` belongs to the select `tags`. */
export function fieldAt(fields: Fields, path: Path): Field | undefined {
  for (let length = Math.min(path.length, MAX_DEPTH); length > 0; length--) {
    const field = fields.get(pathKey(path.slice(0, length)));
    if (field) return field.fieldset && length < path.length ? undefined : field;
  }
  return undefined;
}

export function fieldOf(fields: Fields, issue: Issue): Field | undefined {
  return isInForm(issue) ? fieldAt(fields, issue.path) : undefined;
}
