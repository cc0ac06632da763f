import { attempt } from '../../model/attempt.js';
import type { Finding } from '../../model/finding.js';
import { fieldsOf, isString, type Fields } from '../../model/guards.js';
import { locate } from '../../model/input.js';
import type { Outline } from '../../model/outline.js';
import { readable } from '../shared/long-paths.js';
import { callMethod, needsAsync, type Outcome, type Runner } from '../shared/runner.js';
import { convertMessage } from './adapter.js';
import { isVineError, messagesIn, pathIn, type VineMessage } from './errors.js';
import { declaredRule, failedBranches, wantedBy } from './missing-details.js';
import { vineOutline, type VineNode } from './outline.js';

/** One failed rule, with what Vine tells a reporter and leaves out of its error. */
interface Report extends VineMessage {
  /** As the rule saw it, after `parse` and `trim`. */
  readonly value?: unknown;
  readonly name?: unknown;
}

interface Failure {
  readonly reports: readonly Report[];
  readonly provider: unknown;
}

/** What came of the reporter's work in one run. */
interface Log {
  readonly reports: Report[];
  error?: unknown;
}

/** Listens in on a reporter, which may be an app's own and make errors of any shape. */
function listening(reporter: Fields, log: Log): Fields {
  return {
    get hasErrors() {
      return reporter.hasErrors;
    },
    report(message: unknown, rule: string, context: Fields, meta: unknown) {
      const field = callMethod(context, 'getFieldPath') as string;
      const { value, name } = context;
      log.reports.push({
        message: isString(message) ? message : '',
        rule,
        field,
        meta,
        value,
        name,
      });
      return callMethod(reporter, 'report', message, rule, context, meta);
    },
    createError: () => (log.error = callMethod(reporter, 'createError')),
  };
}

/** The last key is known exactly, even where it has a dot and the input lacks it. */
function pathOf({ field, name }: Report, input: unknown) {
  const isDotted = isString(name) && name.includes('.') && `.${field}`.endsWith(`.${name}`);
  if (!isDotted) return pathIn(input, field);
  return [...pathIn(input, String(field).slice(0, -name.length - 1)), name];
}

function convertReport(report: Report, input: unknown, outline: Outline): Finding {
  const { rule, value } = report;
  const path = pathOf(report, input);
  const nodes = outline(path).schemas as readonly VineNode[];
  const declared = declaredRule(nodes, rule, value);
  const finding = convertMessage(report, { path, value, declared, isAbsent: value === undefined });
  const isUnion = finding.code === 'invalid' && rule.startsWith('union');
  const branches = isUnion ? failedBranches(nodes, value, path) : [];
  if (branches.length) return { ...finding, code: 'no_match', params: { branches } };
  // Vine calls `null` missing. An empty text that it turned into `null` really is.
  const isNull = finding.code === 'required' && locate(input, path).value === null;
  const [node] = nodes;
  return isNull && node && !node.node.isOptional ? { ...finding, ...wantedBy(node) } : finding;
}

function convert({ reports, provider }: Failure, input: unknown, outline: Outline): Finding[] {
  // The templates of Vine's own provider. A message that equals one had nothing put into it.
  const templates = attempt(() => fieldsOf(callMethod(fieldsOf(provider), 'toJSON')).messages);
  const fixed = new Set(Object.values(fieldsOf(templates)));
  return readable(reports, ({ field }) => field).map((report) => ({
    ...convertReport(report, input, outline),
    fixed: fixed.has(report.message),
  }));
}

export const vineRunner: Runner = (validator) => {
  const outline = vineOutline(validator);
  if (!outline) return undefined;

  async function runAsync(input: unknown, options: Fields = {}): Promise<Outcome> {
    const log: Log = { reports: [] };
    const holder = options.errorReporter ? options : validator;
    const errorReporter = () => listening(fieldsOf(callMethod(holder, 'errorReporter')), log);
    try {
      const data = await callMethod(validator, 'validate', input, { ...options, errorReporter });
      return { success: true, data };
    } catch (error) {
      const isOwn = !!log.error && error === log.error;
      // `tryValidate` also counts the error of a validator that a rule has run.
      const reports = isOwn ? log.reports : isVineError(error) && messagesIn(error);
      if (!reports) throw error;
      const provider = options.messagesProvider ?? validator.messagesProvider;
      return { success: false, failure: { reports, provider }, original: () => error };
    }
  }

  return {
    adapter: {
      name: 'vine',
      extract: (failure) => [failure],
      convert: (failures: readonly Failure[], { input }) =>
        failures.flatMap((failure) => convert(failure, input, outline)),
    },
    outline,
    takesOptions: true,
    // Vine's call always gives a promise.
    run: needsAsync,
    runAsync,
  };
};
