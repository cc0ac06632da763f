import { defineAdapter } from '../../model/adapter.js';
import { isList, isObject } from '../../model/guards.js';
import { isFromTypeBox, isKeywordError, type KeywordError } from '../json-schema/errors.js';
import { toFindings } from '../json-schema/findings.js';
import { readFaults } from './errors.js';
import { nestByPath } from './unions.js';
import { guessReferences } from './references.js';

/**
 * Reads the `errors` of an Ajv function, and the error that an `$async` one rejects with.
 *
 * @example
 * if (!validate(input)) normalize(validate.errors, { adapters: [ajvAdapter], input });
 */
export const ajvAdapter = /* @__PURE__ */ defineAdapter<KeywordError>({
  name: 'ajv',
  extract(source) {
    const list = isObject(source) && source.ajv === true ? source.errors : source;
    return isList(list) && list.every(isKeywordError) && !list.every(isFromTypeBox)
      ? list
      : undefined;
  },
  convert: (errors, { input }) =>
    toFindings(nestByPath(readFaults(errors)).map(guessReferences(input)), input),
});
