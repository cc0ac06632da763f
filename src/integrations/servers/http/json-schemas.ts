import { attempt } from '../../../model/attempt.js';
import { isObject } from '../../../model/guards.js';
import { LOCATIONS } from '../../../model/issue.js';
import type { JsonObject } from '../../../model/json.js';
import { issueCodes } from '../../../model/params.js';
import type { BodyFormat } from './reply.js';

// Only keywords that mean the same in draft 7, 2020-12 and OpenAPI 3.0, and no `$ref`, whose
// target would move when a schema is put into a document.

function text(description: string): JsonObject {
  return { type: 'string', description };
}

function count(description: string): JsonObject {
  return { type: 'integer', minimum: 1, description };
}

function object(description: string, required: JsonObject, optional: JsonObject): JsonObject {
  return {
    type: 'object',
    description,
    required: Object.keys(required),
    properties: { ...required, ...optional },
    additionalProperties: true,
  };
}

function issueList(words: JsonObject): JsonObject {
  const required: JsonObject = {
    ...words,
    code: { type: 'string', enum: [...issueCodes], description: 'What is wrong.' },
    path: {
      type: 'array',
      items: { anyOf: [{ type: 'integer', minimum: 0 }, { type: 'string' }] },
      description: 'Array indices and keys from the root. Empty for the whole value.',
    },
    params: {
      type: 'object',
      additionalProperties: true,
      description: 'The limits of the broken rule. The members depend on the code.',
    },
  };
  const optional = {
    in: { type: 'string', enum: [...LOCATIONS], description: 'The part that held the value.' },
    label: text("The field's name for people."),
    sentence: { type: 'boolean', enum: [true], description: 'The text has the label in it.' },
    authored: { type: 'boolean', enum: [true], description: 'The text is not from a catalog.' },
    foreign: { type: 'boolean', enum: [true], description: 'Another framework wrote the text.' },
    multiline: { type: 'boolean', enum: [true], description: "The text's line breaks are meant." },
    target: { type: 'string', enum: ['key'], description: 'The key is wrong, not its value.' },
    value: { description: 'The rejected value, where the server reveals it.' },
    variable: text('The environment variable behind the path.'),
    file: text('The file that held the value.'),
    line: count('The line in the file.'),
    column: count('The column in the line.'),
  };
  return { type: 'array', items: object('One mistake.', required, optional) };
}

const MESSAGE = "What is needed, as a phrase without the field's name.";
const SUMMARY = 'The first issues on one line.';
const OMITTED = 'How many issues were left out.';

function heading(): JsonObject {
  return {
    title: text('The kind of problem in words.'),
    status: { type: 'integer', minimum: 400, maximum: 599, description: 'The HTTP status.' },
  };
}

function describeFieldMap(field: JsonObject): JsonObject {
  const required = {
    ...heading(),
    formErrors: { type: 'array', items: text('What is wrong with the value as a whole.') },
    fieldErrors: { type: 'object', additionalProperties: field },
  };
  return object('A validation failure, by field.', required, { omitted: count(OMITTED) });
}

function describeErrorObject(more: JsonObject = {}): JsonObject {
  const required = {
    ...more,
    name: { type: 'string', enum: ['ValidationError'] },
    version: { type: 'integer', enum: [1] },
    message: text(SUMMARY),
    issues: issueList({ message: text(MESSAGE) }),
  };
  return object('A validation failure.', required, { omitted: count(OMITTED) });
}

function describeProblem(): JsonObject {
  const required = {
    type: text('A URI for this kind of problem.'),
    ...heading(),
    detail: text(SUMMARY),
    errors: issueList({
      detail: text(MESSAGE),
      pointer: { ...text('The path as a JSON Pointer in a URI fragment.'), pattern: '^#(/|$)' },
    }),
  };
  const optional = { instance: text('A URI for this occurrence.'), omitted: count(OMITTED) };
  return object('A validation failure as RFC 9457 problem details.', required, optional);
}

/**
 * The JSON Schema of what `toErrorObject` gives, and of the `detailed` format.
 *
 * @example
 * const components = { schemas: { ValidationError: errorObjectSchema } };
 */
export const errorObjectSchema: JsonObject = /* @__PURE__ */ describeErrorObject();

/**
 * The JSON Schema of what `toProblem` gives.
 *
 * @example
 * const content = { 'application/problem+json': { schema: problemSchema } };
 */
export const problemSchema: JsonObject = /* @__PURE__ */ describeProblem();

/** Describes the body of each named format. */
export const BODY_SCHEMAS: Record<BodyFormat & string, () => JsonObject> = {
  problem: describeProblem,
  simple: () => describeFieldMap({ type: 'array', items: text(MESSAGE) }),
  flat: () => describeFieldMap(text(MESSAGE)),
  detailed: () => describeErrorObject(heading()),
};

/** Whether a value is `problemSchema` or `errorObjectSchema`, or a copy with another description. */
export function isOurBodySchema(schema: unknown): boolean {
  if (!isObject(schema) || schema.additionalProperties !== true) return false;
  const given = attempt(() => JSON.stringify(schema.properties));
  return [problemSchema, errorObjectSchema].some(
    (ours) => JSON.stringify(ours.properties) === given,
  );
}
