import { attempt } from '../../model/attempt.js';
import { fieldsOf, isList, isNumber, itemsOf, own, type Fields } from '../../model/guards.js';
import { typeNameOf } from '../../model/input.js';
import type { TypeName } from '../../model/issue.js';
import { createOutline, type Outliner, type SchemaNode } from '../../model/outline.js';
import { callMethod, hasMethod } from '../shared/runner.js';

/** One rule of a field, with the options that it was given. */
export interface DeclaredRule {
  readonly name: unknown;
  readonly options: unknown;
}

/** A node of the tree that a validator's `toJSON()` gives, with that tree's functions and options. */
export type VineNode = { readonly node: Fields; readonly refs: Fields };

const KINDS: Record<string, TypeName> = {
  object: 'object',
  sub_object: 'object',
  record: 'object',
  array: 'array',
  tuple: 'array',
  string: 'string',
  number: 'number',
  boolean: 'boolean',
  checkbox: 'boolean',
  date: 'date',
  nativeFile: 'file',
  null: 'null',
  optional: 'undefined',
};

function isVineValidator(schema: Fields): boolean {
  return fieldsOf(schema['~standard']).vendor === 'vinejs' && hasMethod(schema, 'validate');
}

function within({ refs }: VineNode, nodes: unknown): VineNode[] {
  return itemsOf(nodes).map((node) => ({ node: fieldsOf(node), refs }));
}

export const propertiesOf = (at: VineNode) => within(at, at.node.properties);

export const groupsOf = (at: VineNode) => within(at, at.node.groups);

/** The branches of a union, or of a group. */
export function branchesOf(at: VineNode): VineNode[] {
  const schemas = itemsOf(at.node.conditions).map((condition) => fieldsOf(condition).schema);
  return within(at, schemas);
}

/** A field's rules. The one that checks its type goes by the name of that type. */
export function rulesOf({ node, refs }: VineNode): DeclaredRule[] {
  const typeRule = { name: node.subtype, ruleFnId: node.dataTypeValidatorFnId };
  return [typeRule, ...itemsOf(node.validations).map(fieldsOf)].map(({ name, ruleFnId }) => ({
    name,
    options: fieldsOf(refs[String(ruleFnId)]).options,
  }));
}

/** The values that a literal or an enum takes. */
export function choicesOf(at: VineNode): readonly unknown[] | undefined {
  const { expectedValue, choices } = fieldsOf(rulesOf(at)[1]?.options);
  if (at.node.subtype === 'literal') return [expectedValue];
  return at.node.subtype === 'enum' && isList(choices) ? choices : undefined;
}

export function kindOf(at: VineNode): TypeName | undefined {
  const { type, subtype = type } = at.node;
  if (at.node.conditions) return undefined;
  const [first] = choicesOf(at) ?? [];
  return own(KINDS, String(subtype)) ?? (first === undefined ? 'unknown' : typeNameOf(first));
}

function readNode(schema: Fields): SchemaNode {
  const at = schema as VineNode;
  const { type, each, isOptional } = at.node;
  const members = new Map(propertiesOf(at).map((member) => [member.node.fieldName, member]));
  const [item] = within(at, each ? [each] : []);
  return {
    kind: kindOf(at),
    values: choicesOf(at),
    isOptional: isOptional === true,
    extras: at.node.allowNull === true && [null],
    parts: groupsOf(at),
    branches: branchesOf(at),
    keys: type === 'tuple' ? [] : [...members.keys()].map(String),
    member: (key) => item ?? members.get(String(key)),
  };
}

/** What `meta()` adds is only in the JSON Schema that Vine writes. */
function readNotes({ title, examples, anyOf, properties, items, ...rest }: Fields): SchemaNode {
  return {
    title,
    examples: itemsOf(examples),
    branches: itemsOf(anyOf),
    member: (key) =>
      own(fieldsOf(properties), String(key)) ??
      (isList(items) && isNumber(key) ? items[key] : items) ??
      rest.additionalProperties,
  };
}

function outlinesOf(validator: Fields) {
  const call = (method: string) => fieldsOf(attempt(() => callMethod(validator, method)));
  const { schema, refs } = call('toJSON');
  const root = fieldsOf(schema).schema;
  return {
    shape: createOutline(root && { node: root, refs: fieldsOf(refs) }, readNode),
    notes: createOutline(call('toJSONSchema'), readNotes),
  };
}

export const vineOutline: Outliner = (schema) => {
  if (!isVineValidator(schema)) return undefined;
  let outlines: ReturnType<typeof outlinesOf> | undefined;
  return (path) => {
    const { shape, notes } = (outlines ??= outlinesOf(schema));
    const { title, examples } = notes(path);
    return { ...shape(path), title, examples };
  };
};
