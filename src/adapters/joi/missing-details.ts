import { fieldsOf, isString, itemsOf } from '../../model/guards.js';
import { createOutline, type Outline } from '../../model/outline.js';
import type { Path } from '../../model/path.js';
import { quotesValue } from '../shared/quotes.js';
import { fitsTemplate } from '../shared/templates.js';
import type { Branch, Hints } from './adapter.js';
import { fieldOf, isJoiDetail, type JoiDetail } from './errors.js';
import { showsOtherField, textOf, type Text } from './messages.js';
import { choicesOf, isJoiSchema } from './outline.js';
import { hasErrorFunction } from './probe.js';
import { literalsOf } from './rules.js';
import {
  alternativesOf,
  detailsOf,
  presenceIs,
  schemaRules,
  type Run,
  type Site,
} from './schema-rules.js';
import type { JoiSchema } from './types.js';
import { splitByBranch } from './union-branches.js';

/** The placeholders of a message that cannot hold a value of the input. */
const HARMLESS = /\{\{?:?#(label|key|limit|multiple|valids|name|regex|\w+WithLabels?)\}\}?/g;

/** The templates for a code among some messages, in every language. */
function templatesIn(messages: unknown, type: string): unknown[] {
  const table = fieldsOf(messages);
  if (isString(table.source)) return [table.source];
  return [table, ...Object.values(table).map(fieldsOf)]
    .flatMap((each) => [each[type], each['*']])
    .map((template) => fieldsOf(template).source ?? template);
}

/** Whether a message stands in the schema, or in the call's options, with no place for input. */
function isFixed({ detail, schemas, parents, run }: Site): boolean {
  const { type, message, context } = detail;
  const holders = [...schemas, ...parents].flatMap(run.reader.lineage);
  return [
    run.options?.messages,
    ...holders.map(({ _preferences }) => _preferences?.messages),
    ...schemas.flatMap(({ _rules = [] }) => _rules.map((rule) => rule.message)),
  ]
    .flatMap((messages) => templatesIn(messages, type))
    .filter(isString)
    .some((source) => {
      if (source.replace(HARMLESS, '').includes('{')) return false;
      const template = source.replace(HARMLESS, '{$1}');
      return template === source
        ? source === message
        : !showsOtherField(detail) && fitsTemplate(message, template, context);
    });
}

/** The fields that a `when` reads, unless the schema itself says whether the field is needed. */
export function tagsOf(outline: Outline, path: Path): Path[] {
  const [schema] = outline(path).schemas.filter(isJoiSchema);
  const whens = schema?.$_getFlag('presence') ? undefined : schema?.$_terms.whens;
  return (whens ?? []).map(({ ref }) => fieldOf(ref, path)).filter((tag) => !!tag);
}

/**
 * What a schema adds to the details of its run. `outline` describes the field at `base`, and the
 * details count their paths from `prefix`.
 */
export function hintsFor(run: Run, outline: Outline, base: Path = [], prefix: Path = []): Hints {
  const schemasAt = (path: Path) => outline(path.slice(base.length)).schemas.filter(isJoiSchema);
  const outlineOf = (schema: JoiSchema) => createOutline(schema, run.reader.read);

  function siteOf(detail: JoiDetail, path: Path): Site {
    const parents = path.length > base.length ? schemasAt(path.slice(0, -1)) : [];
    return { detail, path, parents, schemas: schemasAt(path), run };
  }

  function unionBranches({ detail, path, schemas }: Site): Branch[] | undefined {
    const details = itemsOf(detail.context.details).filter(isJoiDetail);
    for (const schema of schemas) {
      const outlines = alternativesOf(schema).map(outlineOf);
      const groups =
        outlines.length > 1 && splitByBranch(details, outlines, path.length - prefix.length);
      if (groups)
        return outlines.map((each, at) => [groups[at] ?? [], hintsFor(run, each, path, prefix)]);
    }
    return undefined;
  }

  /** Where just one branch has the value's type, Joi drops the choices that the others offer. */
  function choiceBranches(detail: JoiDetail, path: Path): Branch[] | undefined {
    const [union] = schemasAt(path);
    const branches = union ? alternativesOf(union) : [];
    const valids = branches
      .flatMap((each) => literalsOf(choicesOf(each)))
      .filter((each) => (each ?? '') !== '');
    const source = branches.find(
      (each) => !choicesOf(each) && detail.type.startsWith(`${each.type}.`),
    );
    if (!source || !valids.length) return undefined;
    const type = 'any.only';
    const refusal = {
      ...detail,
      type,
      message: type,
      context: { valids, value: detail.context.value },
    };
    return [
      [[refusal], { prefix }],
      [[detail], hintsFor(run, outlineOf(source), path, prefix)],
    ];
  }

  /** Of an item that fits none of several schemas, Joi's error says only that. */
  function itemBranches({ detail, path, parents }: Site): Branch[] | undefined {
    const [list, other] = parents.filter(({ $_terms }) => $_terms.items?.length);
    const items = list?.$_terms.items?.filter((item) => !presenceIs('forbidden')(item)) ?? [];
    if (items.some(hasErrorFunction)) return undefined;
    const branches = items.map((item): Branch => [
      detailsOf(run.probe(item, detail.context.value)?.error),
      hintsFor(run, outlineOf(item), path, path),
    ]);
    return list && !other && branches.every(([details]) => details.length) ? branches : undefined;
  }

  return {
    prefix,
    isStrict(path) {
      const around = path.map((_, end) => path.slice(0, end)).slice(base.length);
      const settings = [...around, path].flatMap(schemasAt).map((each) => each._preferences);
      return [run.options, ...settings].some((each) => fieldsOf(each).convert === false);
    },
    rules(detail, path) {
      const rules = schemaRules(detail, path, run, () => siteOf(detail, path));
      return rules.length ? rules : undefined;
    },
    branches(detail, path) {
      if (detail.type === 'array.includes') return itemBranches(siteOf(detail, path));
      if (detail.type === 'alternatives.match') return unionBranches(siteOf(detail, path));
      const isRule = /^(?:string|number)\.(?!base)/.test(detail.type);
      return isRule ? choiceBranches(detail, path) : undefined;
    },
    text(detail, path): Text {
      const { message, context } = detail;
      const text = textOf(detail);
      const isSurelyJois = text.authored === false && message.startsWith('"');
      if (isSurelyJois) return text;
      if (isFixed(siteOf(detail, path))) return { message, authored: true, fixed: true };
      if (!text.authored || (text.quotesInput && !detail.isConstant)) return text;
      return { ...text, quotesInput: quotesValue(text.message ?? '', context.value) };
    },
  };
}
