import { fieldsOf, isList, isString, itemsOf } from '../../model/guards.js';
import { typeNameOf } from '../../model/input.js';
import type { TypeName } from '../../model/issue.js';
import { createOutline, type Outliner, type SchemaNode } from '../../model/outline.js';
import { childOf, classType, type ArkNode } from './nodes.js';

function kindOf(node: ArkNode): TypeName {
  if (node.kind === 'unit') return typeNameOf(node.unit);
  const { proto, domain } = node.basis ?? node;
  return proto ? classType(proto) : (domain ?? 'unknown');
}

function readStructure(node: ArkNode): SchemaNode {
  if (node.kind === 'alias') return { parts: [node.resolution] };
  if (node.kind === 'morph') return { parts: [node.in] };
  // `never` is a union with no branches.
  if (node.kind === 'union')
    return node.branches.length ? { branches: node.branches } : { kind: 'undefined' };
  const props = node.structure?.props ?? [];
  return {
    kind: kindOf(node),
    values: node.kind === 'unit' ? [node.unit] : undefined,
    keys: props.map(({ key }) => key).filter(isString),
    member: (key) => childOf(node, key),
    isStrict: node.structure?.undeclared === 'reject',
    isKeyOptional: (key) => props.some((prop) => prop.key === key && prop.optional),
  };
}

function readNode(node: ArkNode): SchemaNode {
  const { title, label, examples, message } = node.meta;
  return { ...readStructure(node), title: title ?? label, examples: itemsOf(examples), message };
}

/** A type that was compiled ahead of time has no nodes to read, and so no outline. */
export const arktypeOutline: Outliner = (schema) =>
  fieldsOf(schema['~standard']).vendor === 'arktype' && isList(schema.branches)
    ? createOutline(schema, (node) => readNode(node as unknown as ArkNode))
    : undefined;
