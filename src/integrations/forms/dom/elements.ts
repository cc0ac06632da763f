import type { PartialCatalog } from '../../../model/catalog.js';

/** Takes back one change to the page. */
export type Undo = () => void;

let lastId = 0;

/** An element of a form's document. Strings among the children become text, never markup. */
export function create(
  near: Element,
  tag: string,
  attributes: Readonly<Record<string, string | undefined>>,
  children: Iterable<Node | string> = [],
): HTMLElement {
  const element = near.ownerDocument.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined) element.setAttribute(name, value);
  }
  for (const child of children) element.append(child);
  return element;
}

/** An id that no element has, even with a second copy of this library on the page. */
export function freshId(near: Element): string {
  let id: string;
  do id = `plainfault-${++lastId}`;
  while (near.ownerDocument.getElementById(id));
  return id;
}

/** The attributes that tell a screen reader and the layout which language a text is in. */
export function languageOf(locale: PartialCatalog | undefined): { lang?: string; dir?: string } {
  return locale ? { lang: locale.tag, dir: locale.dir ?? 'ltr' } : {};
}

export function setAttribute(element: Element, name: string, value: string): Undo {
  const before = element.getAttribute(name);
  element.setAttribute(name, value);
  return () => {
    if (before === null) element.removeAttribute(name);
    else element.setAttribute(name, before);
  };
}

/** Adds an id to `aria-describedby`, beside the hints that the page has there or adds later. */
export function describe(element: Element, id: string): Undo {
  const write = (change: (ids: string[]) => string[]) => {
    const ids = change(element.getAttribute('aria-describedby')?.match(/\S+/g) ?? []);
    if (ids.length) element.setAttribute('aria-describedby', ids.join(' '));
    else element.removeAttribute('aria-describedby');
  };
  write((ids) => [...ids, id]);
  return () => {
    write((ids) => ids.filter((each) => each !== id));
  };
}

export function removal(element: Element): Undo {
  return () => {
    element.remove();
  };
}
