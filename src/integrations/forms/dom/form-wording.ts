import { memoize } from '../../../model/collections.js';
import { pathKey } from '../../../model/path.js';
import type { WordingOptions } from '../../../wording/options.js';
import { describeControl, withControls } from '../field-control.js';
import type { Field, Fields } from './fields.js';
import { controlLabel, formLabels, type LabelAt } from './labels.js';

/** The caller's options, with what the page knows of each field: its label and its kind of control. */
export function fitToForm<Given extends WordingOptions>(
  fields: Fields,
  options: Given,
  fallbackLabel?: LabelAt,
): Given & { labels: LabelAt } {
  const describe = memoize(({ controls }: Field) => describeControl(controls, controlLabel));
  const controls = withControls(options, (path) => {
    const field = fields.get(pathKey(path));
    return field && !field.isParent ? describe(field) : undefined;
  });
  return { ...options, labels: formLabels(fields, options, fallbackLabel), controls };
}
