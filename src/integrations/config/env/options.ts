import type { ParseOptions } from '../../../api/run.js';
import type { PatternTable } from '../../../model/field-path.js';
import { isList, isRecord, isString, tagOf } from '../../../model/guards.js';
import { A_BOOLEAN, A_FUNCTION, A_STRING, type OptionRule } from '../../../model/misuse.js';

/** The options of `parseEnv` and `safeParseEnv`: the common ones, and these. */
export interface EnvOptions<Input = unknown, Of = never> extends Omit<
  ParseOptions<Input, Of>,
  'prefix' | 'in'
> {
  /** The variables. By default those of the process, or none where there is no process. */
  readonly source?: object | undefined;
  /** Stands before the name of every variable, such as `APP_`. An alias does not get it. */
  readonly prefix?: string | undefined;
  /** Other names to read when the main one is not set, by field path or by variable. */
  readonly aliases?: PatternTable<Input, string | readonly string[]> | undefined;
  /** Names the variable of a field. By default `['db', 'poolSize']` gives `DB_POOL_SIZE`. */
  readonly variableName?: ((path: readonly string[]) => string) | undefined;
  /** Whether an empty variable counts as not set. True by default. */
  readonly emptyAsUndefined?: boolean | undefined;
  /** Sections of the report and the counts: field paths, variables, `PREFIX_*` or RegExps on the name. */
  readonly groups?: Readonly<Record<string, readonly (string | RegExp)[]>> | undefined;
}

const isNames = (value: unknown) =>
  [value ?? []].flat().every((name) => isString(name) && name !== '');
const isMembers = (value: unknown) =>
  isList(value) && value.every((member) => isString(member) || tagOf(member) === 'RegExp');

export const ENV_RULES: Record<string, OptionRule> = {
  source: [isRecord, 'an object of variables'],
  prefix: A_STRING,
  aliases: [
    (value) => isRecord(value) && Object.values(value).every(isNames),
    'an object of names or arrays of names',
  ],
  variableName: A_FUNCTION,
  emptyAsUndefined: A_BOOLEAN,
  groups: [
    (value) => isRecord(value) && Object.values(value).every(isMembers),
    'an object of arrays of field paths, names or RegExps',
  ],
};
