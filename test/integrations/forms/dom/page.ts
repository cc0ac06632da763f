import { expect } from 'vitest';

/** Replaces the page with a form around some HTML. */
export function formOf(html: string, after = ''): HTMLFormElement {
  document.body.innerHTML = `<form id="form">${html}</form>${after}`;
  return document.querySelector('form') ?? expect.unreachable();
}

export function input(name: string, position = 0): HTMLInputElement {
  return document.getElementsByName(name)[position] as HTMLInputElement;
}

export function type(control: HTMLInputElement, value: string): void {
  control.value = value;
  control.dispatchEvent(new Event('input', { bubbles: true }));
}

export function textsOf(selector: string): (string | null)[] {
  return Array.from(document.querySelectorAll(selector), ({ textContent }) => textContent);
}

/** What a screen reader says after a control's name. */
export function descriptionOf(control: Element): (string | null | undefined)[] {
  const ids = control.getAttribute('aria-describedby')?.split(' ') ?? [];
  return ids.map((id) => document.getElementById(id)?.textContent);
}

/** Waits for the checks under way, and for the task in which a valid form is sent again. */
export async function settle(): Promise<void> {
  for (let task = 0; task < 2; task++) await new Promise((resolve) => setTimeout(resolve));
}
