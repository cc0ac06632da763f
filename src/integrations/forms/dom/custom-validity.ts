import type { Control } from './controls.js';

const ours = /* @__PURE__ */ new WeakMap<Control, string>();

/** The message that the page's own code set with `setCustomValidity`, if any. */
export function foreignMessage(control: Control): string | undefined {
  const { validity, validationMessage } = control;
  const isForeign = validity.customError && validationMessage !== ours.get(control);
  return isForeign && validationMessage ? validationMessage : undefined;
}

/** Makes a control invalid, unless it has a custom error already. Gives the way to take that back. */
export function invalidate(control: Control, message: string): () => void {
  if (control.validity.customError) return () => undefined;
  control.setCustomValidity(message);
  ours.set(control, control.validationMessage);
  return () => {
    if (!foreignMessage(control)) control.setCustomValidity('');
    ours.delete(control);
  };
}
