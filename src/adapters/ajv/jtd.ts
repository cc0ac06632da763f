// Errors of a JSON Type Definition have keywords and paths of their own. This writes them as the
// errors of the JSON Schema that means the same.

import { fieldsOf, own } from '../../model/guards.js';
import type { KeywordError } from '../json-schema/errors.js';

const JTD_PATH =
  /^(?:$|\/(?:(?:optionalP|p)roperties|elements|values|mapping|discriminator|definitions|metadata|type|enum)(?:\/|$))/;
const STEP =
  /\/(?:((?:optionalP|p)roperties|definitions|mapping|metadata\/union)(\/[^/]*)|(elements|values)(?=\/))/g;

const STEPS: Record<string, string> = {
  optionalProperties: 'properties',
  'metadata/union': 'anyOf',
  elements: 'items',
  values: 'additionalProperties',
};

const BY_REASON: Record<string, string> = {
  missing: 'required',
  additional: 'additionalProperties',
};

export function isJtdError({ schemaPath }: KeywordError): boolean {
  return JTD_PATH.test(schemaPath);
}

/** The steps to the schema that raised an error, without the keyword. */
function stepsTo(schemaPath: string): string {
  const steps = Array.from(schemaPath.matchAll(STEP), ([, withName, name = '', alone = '']) => {
    const keyword = withName ?? alone;
    return keyword === 'mapping' ? '' : `/${own(STEPS, keyword) ?? keyword}${name}`;
  });
  return steps.join('');
}

export function fromJtd(error: KeywordError): KeywordError {
  const { instancePath, schemaPath } = error;
  const params = fieldsOf(error.params);
  const named = error.keyword === 'union' ? 'anyOf' : String(error.keyword);
  const keyword = 'nullable' in params ? 'type' : (own(BY_REASON, String(params.error)) ?? named);
  // A missing key is in the schema path, and any other key in the instance path.
  const from = keyword === 'required' ? schemaPath.replace(/(?:\/[^/]*){2}$/, '') : schemaPath;
  const isAtKey = keyword === 'additionalProperties' || params.tagValue !== undefined;
  return {
    ...error,
    keyword,
    data: isAtKey ? undefined : error.data,
    instancePath: isAtKey ? instancePath.replace(/\/[^/]*$/, '') : instancePath,
    schemaPath: `#${stepsTo(from)}/${keyword}`,
  };
}
