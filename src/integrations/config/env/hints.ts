import { attempt } from '../../../model/attempt.js';
import { isString } from '../../../model/guards.js';
import type { HintName } from '../../../model/hint.js';
import type { Issue } from '../../../model/issue.js';
import { nearest } from '../../../model/nearest.js';
import { slipIn } from '../../../normalize/hints/slips.js';
import type { TextRule } from '../../../normalize/hints/text-rules.js';
import { showName } from './environment.js';
import { fileHint } from './file-faults.js';
import type { Row, Survey } from './rows.js';
import { namesOf } from './selectors.js';

const UNTIDY = /^\s|\s$|^["'`“‘].*["'`”’]$|\p{Cf}/su;

/** A rule that we cannot try, such as the app's own check, most likely wants a tidy value. */
const TIDY: TextRule = { kind: 'shape', passes: (text) => !UNTIDY.test(text) };

/** Nobody sees the value of a variable, so these say what it holds. */
const STRAY_CHARACTERS: Partial<Record<HintName, (value: string) => string>> = {
  invisible: () => 'Holds an invisible character',
  line_break: (value) =>
    value.endsWith('\r')
      ? 'Ends with a carriage return, as lines of a Windows file do'
      : `${value.trimEnd() === value ? 'Starts' : 'Ends'} with a line break`,
  trailing_space: () => 'Ends with a space',
  leading_space: () => 'Starts with a space',
  spaces: () => 'Starts and ends with a space',
  surrounded: () => 'Has quotes around it',
};

function strayCharacters(value: string, issues: readonly Issue[]): string[] {
  // Only the ends matter, and a key or a certificate is long.
  const slip = slipIn(value.length > 100 ? value.slice(0, 50) + value.slice(-50) : value, TIDY);
  const isNamed = issues.some(({ params }) => 'hint' in params && params.hint === slip);
  const addsNothing = isNamed && slip !== 'surrounded' && !value.endsWith('\r');
  const words = slip && !addsNothing && STRAY_CHARACTERS[slip]?.(value);
  return words ? [words] : [];
}

/** The value spells what is needed, so the fault is in the schema. */
function lacksConversion(value: string, { code, params }: Issue): boolean {
  if (code !== 'invalid_type') return false;
  return params.expected.includes(
    /^(?:true|false)$/.test(value) ? 'boolean' : /^-?\d+(?:\.\d+)?$/.test(value) ? 'number' : '',
  );
}

/** The value is no URL, and would be one if the password in it were percent-encoded. */
function hasBarePassword(value: string, { code, params }: Issue): boolean {
  if (code !== 'invalid_format' || params.format !== 'url') return false;
  const [start, end] = [
    /^[\w+.-]{1,40}:\/\/[^:/@]{0,200}:/.exec(value)?.[0].length,
    value.lastIndexOf('@'),
  ];
  if (!start || end < start) return false;
  const isUrl = (text: string) => !!attempt(() => new URL(text));
  return !isUrl(value) && isUrl(value.slice(0, start) + value.slice(end));
}

/** Gives the likely causes of each row's problem, in words that show nothing of its value. */
export function hinter(read: Survey, namesSlips = true): (row: Row) => string[] {
  const { variables, names, prefix = '' } = read;
  const wanted = new Set(variables.flatMap(namesOf));
  const spare = names().filter((name) => !wanted.has(name));

  function lookalike({ variable, status }: Row): string | undefined {
    // A prefix that all names share would make short ones look alike.
    const bare = (name: string) =>
      name.toUpperCase().startsWith(prefix.toUpperCase()) ? name.slice(prefix.length) : name;
    const own = bare(variable.name);
    const near = nearest(own, spare.map(bare));
    // For a variable that may be left out, only one with the prefix is likely to be meant for it.
    const rivals = status === 'ok' ? spare.filter((name) => name.startsWith(prefix)) : spare;
    return (
      rivals.find((name) => bare(name) === own) ??
      rivals.find((name) => bare(name) === near) ??
      variable.aliases.map((alias) => nearest(alias, rivals)).find(Boolean)
    );
  }

  function whyUnset(row: Row): string[] {
    const other = lookalike(row);
    if (other !== undefined) return [`"${showName(other)}" is set; is it misspelled?`];
    if (row.status === 'ok') return [];
    const hint = fileHint(row, read);
    return hint ? [hint] : [];
  }

  return (row) => {
    const { name, readFrom, value, isEmpty } = row.variable;
    if (isEmpty) return ['Is set, but empty'];
    if (readFrom === undefined) return whyUnset(row);
    const hints = readFrom === name ? [] : [`Read from ${showName(readFrom)}`];
    if (!isString(value)) return hints;
    if (
      row.issues.some(
        (issue) => issue.path.length === row.variable.path.length && lacksConversion(value, issue),
      )
    )
      hints.push('Variables are text, so the schema must convert it');
    if (row.issues.some((issue) => hasBarePassword(value, issue)))
      hints.push('Percent-encode the password in it: # is %23, / is %2F and ? is %3F');
    return namesSlips ? [...hints, ...strayCharacters(value, row.issues)] : hints;
  };
}
