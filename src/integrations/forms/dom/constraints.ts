import { unique } from '../../../model/collections.js';
import { own } from '../../../model/guards.js';
import type { Rule } from '../../../model/issue.js';
import type { Path } from '../../../model/path.js';
import { isChoice, type Control } from './controls.js';
import { foreignMessage } from './custom-validity.js';

/** A constraint that a control breaks. `message` holds the page's own words for it. */
export interface Broken {
  readonly code: Rule['code'];
  readonly params: object;
  readonly message?: string | undefined;
}

type Reader = (control: Control) => Broken;

export const UNREADABLE: Record<string, Rule> = {
  number: { code: 'invalid_type', params: { expected: ['number'] } },
  email: { code: 'invalid_format', params: { format: 'email', example: 'name@example.com' } },
  url: { code: 'invalid_format', params: { format: 'url', example: 'https://example.com' } },
  date: { code: 'invalid_type', params: { expected: ['date'] } },
  month: { code: 'invalid_type', params: { expected: ['date'] } },
  week: { code: 'invalid_type', params: { expected: ['date'] } },
  time: { code: 'invalid_format', params: { format: 'time' } },
  'datetime-local': { code: 'invalid_format', params: { format: 'datetime' } },
};

const text = (control: Control, name: string) => control.getAttribute(name) ?? '';
const number = (control: Control, name: string) => parseFloat(text(control, name));
const isNumeric = ({ type }: Control) => type === 'number' || type === 'range';

const unreadable: Reader = ({ type }) => own(UNREADABLE, type) ?? { code: 'invalid', params: {} };

const missing: Reader = ({ type }) =>
  type === 'checkbox'
    ? { code: 'invalid_value', params: { allowed: [true] } }
    : { code: 'required', params: {} };

const underflow: Reader = (control) =>
  isNumeric(control)
    ? { code: 'too_small', params: { min: number(control, 'min'), inclusive: true } }
    : { code: 'too_early', params: { min: text(control, 'min'), inclusive: true } };

const overflow: Reader = (control) =>
  isNumeric(control)
    ? { code: 'too_big', params: { max: number(control, 'max'), inclusive: true } }
    : { code: 'too_late', params: { max: text(control, 'max'), inclusive: true } };

/** The allowed values on either side of a control's value. The browser works them out on a copy. */
function nearestSteps(control: Control): (number | string)[] {
  return (['stepDown', 'stepUp'] as const).flatMap((step) => {
    const copy = control.cloneNode() as HTMLInputElement;
    copy.value = control.value;
    copy[step]();
    if (copy.validity.stepMismatch) return [];
    return isNumeric(control) ? Number(copy.value) : copy.value;
  });
}

/** Steps count from `min`, or else the default value, so they are not always multiples. */
const offStep: Reader = (control) => {
  const step = number(control, 'step') > 0 ? number(control, 'step') : 1;
  const base = [number(control, 'min'), number(control, 'value')].find(Number.isFinite) ?? 0;
  const steps = base / step;
  if (!isNumeric(control) || Math.abs(steps - Math.round(steps)) > 1e-7) {
    return {
      code: 'check_failed',
      params: { key: 'step', step, nearest: unique(nearestSteps(control)) },
    };
  }
  return step === 1
    ? { code: 'not_integer', params: {} }
    : { code: 'not_multiple', params: { divisor: step } };
};

const READERS: readonly (readonly [keyof ValidityState, Reader])[] = [
  ['typeMismatch', unreadable],
  ['tooShort', (control) => ({ code: 'too_short', params: { min: number(control, 'minlength') } })],
  ['tooLong', (control) => ({ code: 'too_long', params: { max: number(control, 'maxlength') } })],
  [
    'patternMismatch',
    // HTML gives `title` the job of describing a pattern.
    (control) => ({
      code: 'pattern_mismatch',
      params: { pattern: text(control, 'pattern'), flags: 'v', whole: true },
      message: control.title,
    }),
  ],
  ['rangeUnderflow', underflow],
  ['rangeOverflow', overflow],
  ['stepMismatch', offStep],
];

/** Text of only spaces, which the browser takes for an answer. */
const isSpaces = (control: Control) =>
  !isChoice(control) && !('options' in control) && /^\s+$/.test(control.value);

function builtIn(control: Control, path: Path, omitEmpty: boolean | undefined): Broken[] {
  const { validity } = control;
  // The browser also calls unreadable text missing, but the person did type something.
  if (validity.badInput) return [unreadable(control)];
  if (omitEmpty && isSpaces(control)) return control.required ? [missing(control)] : [];
  if (validity.valueMissing) return [missing(control)];
  if (control.type === 'time' && validity.rangeUnderflow && validity.rangeOverflow) {
    // A range that spans midnight is met by keeping either bound.
    const branches = [underflow, overflow].map((read) => [{ ...read(control), path }]);
    return [{ code: 'no_match', params: { branches } }];
  }
  return READERS.filter(([flag]) => validity[flag]).map(([, read]) => read(control));
}

/** The constraints that a control breaks, as the browser sees it. */
export function brokenBy(control: Control, path: Path, omitEmpty?: boolean): Broken[] {
  if (!control.willValidate) return [];
  const message = foreignMessage(control);
  const custom: Broken[] = message ? [{ code: 'check_failed', params: {}, message }] : [];
  return [...builtIn(control, path, omitEmpty), ...custom];
}
