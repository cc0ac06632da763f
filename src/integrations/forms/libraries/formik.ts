import { formFormatterFor } from '../../../api/form-formatter.js';
import type { ReadingKit } from '../../../api/kit.js';
import type { SourceValue } from '../../../api/source-value.js';
import { withFormSpelling } from '../../../formatters/form-spelling.js';
import { formatMessage } from '../../../formatters/message.js';
import { checkArguments, FORMAT_RULES } from '../../../formatters/options.js';
import { isStray, NAMES_RULE, placesOf } from '../../../formatters/places.js';
import { groupBy } from '../../../model/collections.js';
import type { Issue } from '../../../model/issue.js';
import type { Options } from '../../../normalize/options.js';
import { withOmitted } from '../form-data/omitted.js';
import type { FieldNamesOptions } from './by-name.js';
import { containersOf, keysOf, toTree } from './error-tree.js';

/** Errors in the shape of the form's values, with one message for each field. `form` has all others. */
export interface FormikErrors {
  [name: string]: string | FormikErrors | (string | FormikErrors | undefined)[] | undefined;
  form?: string;
}

/**
 * Issues as Formik's errors. What no field can show is under `form`: an issue of the whole form,
 * or of a list whose rows have errors too.
 *
 * @example
 * formatFormikErrors(issues); // { items: [{ qty: 'Must be at least 1' }] }
 */
export function formatFormikErrors(
  given: readonly Issue[],
  options: FieldNamesOptions = {},
): FormikErrors {
  checkArguments(given, options, { ...FORMAT_RULES, names: NAMES_RULE });
  const { names = [], locale } = options;
  const places = placesOf(names);
  const entries = withOmitted(withFormSpelling(given, names), options).map((issue) => {
    // A group of checkboxes shows `errors.days`, and never `errors.days[1]`.
    const keys = keysOf(places.isInControl(issue.path) ? issue.path.slice(0, -1) : issue.path);
    return { issue, keys: isStray(issue, places) ? [] : keys };
  });
  const containers = containersOf(
    entries.map(({ keys }) => keys),
    [],
  );
  const byName = groupBy(entries, ({ keys }) =>
    containers.has(keys.join('.')) ? '' : keys.join('.'),
  );
  const hasFormField = entries.some(({ keys }) => keys[0] === 'form') || names.includes('form');

  const placed = Array.from(byName, ([name, group]) =>
    name
      ? ([group[0].keys, group[0].issue.message] as const)
      : ([
          [hasFormField ? '' : 'form'],
          formatMessage(
            group.map(({ issue }) => issue),
            { locale },
          ),
        ] as const),
  );
  return toTree(placed) as FormikErrors;
}

export type ToFormikErrors = {
  /**
   * A source as Formik's errors. They take the type that the caller wants.
   *
   * @example
   * useFormik({ initialValues, onSubmit, validate: (values) => toFormikErrors(safeParse(schema, values)) });
   */
  // eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- Formik's type depends on the form's values
  <Source, Errors extends object = FormikErrors>(
    source: Source,
    options?: Options<SourceValue<Source>> & FieldNamesOptions,
  ): Errors;
};

export function bindToFormikErrors(kit: ReadingKit): ToFormikErrors {
  return formFormatterFor(kit, formatFormikErrors) as ToFormikErrors;
}
