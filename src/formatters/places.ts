import { memoize } from '../model/collections.js';
import { isList, isNumber, isString } from '../model/guards.js';
import { locate } from '../model/input.js';
import type { Issue } from '../model/issue.js';
import type { OptionRule } from '../model/misuse.js';
import type { Path } from '../model/path.js';

export const NAMES_RULE: OptionRule = [
  (value) => isList(value) && value.every(isString),
  'an array of field names',
];

/** Where a form can show an issue. */
export interface Places {
  /** Whether the form has a field for a path. */
  readonly has: (path: Path) => boolean;
  /** Whether a path is an item of a list that is one control, such as a group of checkboxes. */
  readonly isInControl: (path: Path) => boolean;
}

/** A name or a path in one spelling: `items.0.qty`. */
export function dotted(name: string | Path): string {
  const text = isString(name) ? name : name.join('.');
  return /[[\]]/.test(text) ? text.replace(/\[\]$|\]/g, '').replaceAll('[', '.') : text;
}

const prefixesOf = (name: string) =>
  name.split('.', 64).map((_key, at, keys) => keys.slice(0, at + 1).join('.'));

/** A form has the same names at each keystroke, so they are read once. */
const layoutOf = /* @__PURE__ */ memoize((names: string) => {
  const fields = new Set((JSON.parse(names) as string[]).map(dotted));
  return { fields, parents: new Set([...fields].flatMap((name) => prefixesOf(name).slice(0, -1))) };
});

/** The places of a form with these field names and values. With no names, every path has one. */
export function placesOf(names: readonly string[] = [], values?: unknown): Places {
  const { fields, parents } = layoutOf(JSON.stringify(names));
  const isControl = (name: string) => fields.has(name) && !parents.has(name);
  return {
    has(path) {
      const name = dotted(path);
      return (
        !fields.size ||
        fields.has(name) ||
        parents.has(name) ||
        prefixesOf(name).some(isControl) ||
        locate(values, path).value !== undefined
      );
    },
    isInControl: (path) => isNumber(path.at(-1)) && isControl(dotted(path.slice(0, -1))),
  };
}

/** The places of a form that shows errors at its names alone, and none for a row or a group. */
export function exactPlacesOf(names: readonly string[] = []): Places {
  const { fields } = layoutOf(JSON.stringify(names));
  const { isInControl } = placesOf(names);
  return {
    isInControl,
    has: (path) => !fields.size || fields.has(dotted(path)) || isInControl(path),
  };
}

/** Whether an issue is in what a form sends. A header or a cookie is not, whatever its name. */
export function isInForm({ in: location = 'body' }: Issue): boolean {
  return location === 'body' || location === 'query';
}

/** Whether no field shows an issue: it is in a header, say, or at a name that the form lacks. */
export function isStray(issue: Issue, places: Places): boolean {
  return issue.path.length > 0 && !(isInForm(issue) && places.has(issue.path));
}
