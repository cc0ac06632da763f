import type { Issue } from '../../../model/issue.js';
import { A_BOOLEAN, checkOptions } from '../../../model/misuse.js';
import type { Path } from '../../../model/path.js';
import { normalize } from '../../../normalize/normalize.js';
import { OPTION_RULES } from '../../../normalize/options.js';
import type { WordingOptions } from '../../../wording/options.js';
import type { DomType } from '../dom-type.js';
import type { FormDataOptions } from '../form-data/parse-form-data.js';
import { brokenBy } from './constraints.js';
import { checkForm, elementsOf, isControl, type Control } from './controls.js';
import { fieldsOf } from './fields.js';
import { fitToForm } from './form-wording.js';
import { controlLabel } from './labels.js';

/**
 * What the browser's constraint validation finds in a form, as issues in the language you choose.
 *
 * @example
 * validityIssues(form, { locale: de });
 * // [{ code: 'too_short', path: ['name'], params: { min: 3 }, label: 'Name', message: '…' }]
 */
export function validityIssues(
  form: DomType<'HTMLFormElement'>,
  options: WordingOptions & Pick<FormDataOptions, 'omitEmpty'> = {},
): Issue[] {
  checkForm(form);
  checkOptions(options, { ...OPTION_RULES, omitEmpty: A_BOOLEAN });
  const fields = fieldsOf(form);
  const paths = new Map<Control, Path>();
  for (const { path, controls, isParent } of fields.values()) {
    if (!isParent) for (const control of controls) paths.set(control, path);
  }

  const found = elementsOf(form)
    .filter(isControl)
    .flatMap((control) => {
      const path = paths.get(control) ?? [];
      return brokenBy(control, path, options.omitEmpty).map(({ code, params, message = '' }) => ({
        code,
        params,
        path,
        message,
        authored: !!message,
        // A control with neither name nor id has no path, so only its label tells it apart.
        label: path.length ? undefined : controlLabel(control),
      }));
    });
  // The buttons of a radio group all report the same, and are folded into one.
  return normalize(found, fitToForm(fields, options));
}
