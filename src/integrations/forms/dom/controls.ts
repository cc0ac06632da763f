import { isObject } from '../../../model/guards.js';
import { misuse } from '../../../model/misuse.js';

/** An element in which a person gives a value. */
export type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

const NOT_FOR_INPUT = /^(?:hidden|submit|reset|button|image|fieldset|output)$/;

/** Goes by which members exist: an input named `localName` or `tagName` hides the form's own. */
export function checkForm(form: unknown): void {
  const isForm = isObject(form) && 'elements' in form && 'reset' in form;
  if (!isForm) throw misuse('the form', 'a <form> element');
}

/** A form's elements, also where an input named `elements` hides that property. */
export function elementsOf(form: HTMLFormElement): Element[] {
  const prototype = Object.getPrototypeOf(form) as HTMLFormElement;
  return Array.from(Reflect.get(prototype, 'elements', form));
}

/** Known by shape, so that a custom element with the validity API is one too. */
export function isControl(element: Element): element is Control {
  return (
    'setCustomValidity' in element &&
    'validity' in element &&
    element.localName !== 'object' &&
    !NOT_FOR_INPUT.test((element as Control).type) &&
    !element.matches(':disabled')
  );
}

/** A radio button or a checkbox. */
export function isChoice({ type }: Control): boolean {
  return type === 'radio' || type === 'checkbox';
}

/** Whether one element comes before another in their document. */
export function precedes(a: Node, b: Node): boolean {
  return !!(a.compareDocumentPosition(b) & a.DOCUMENT_POSITION_FOLLOWING);
}
