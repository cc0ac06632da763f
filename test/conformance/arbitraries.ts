import fc from 'fast-check';
import type { IssueCode, PathSegment } from 'plainfault';
import {
  boolean,
  list,
  literal,
  nullable,
  number,
  object,
  oneOf,
  optional,
  record,
  tagged,
  text,
  tuple,
  union,
  type Spec,
} from './spec.js';

/** A value, and the mistakes that were put into it. */
export interface Sample {
  readonly value: unknown;
  readonly planted: readonly { readonly path: readonly PathSegment[]; readonly code: IssueCode }[];
}

/** A schema, with values that are of the right type for it and values that are not. */
interface Model {
  readonly spec: Spec;
  readonly fitting: fc.Arbitrary<Sample>;
  readonly misfit: Sample;
}

type Fields = Record<string, Model>;

const good = (value: unknown): Sample => ({ value, planted: [] });
const bad = (value: unknown, code: IssueCode): Sample => ({ value, planted: [{ path: [], code }] });
const WRONG_TYPE = bad(true, 'invalid_type');
const ABSENT = bad(undefined, 'required');

const sampleOf = ({ fitting, misfit }: Model) =>
  fc.oneof({ arbitrary: fitting, weight: 6 }, fc.constant(misfit));

function leaf(spec: Spec, misfit: Sample, ...fitting: Sample[]): Model {
  return { spec, misfit, fitting: fc.constantFrom(...fitting) };
}

const size = fc.integer({ min: 2, max: 9 });
const bound = fc.integer({ min: -50, max: 50 });

const texts = fc.oneof(
  size.map((min) =>
    leaf(
      text({ minLength: min, maxLength: min + 2 }),
      WRONG_TYPE,
      good('a'.repeat(min)),
      bad('a', 'too_short'),
      bad('a'.repeat(min + 3), 'too_long'),
    ),
  ),
  fc.constantFrom(
    leaf(text(), WRONG_TYPE, good('a')),
    leaf(
      text({ format: 'uuid' }),
      WRONG_TYPE,
      good('3b241101-e2bb-4255-8caf-4136c566a962'),
      bad('a', 'invalid_format'),
    ),
    leaf(text({ pattern: /^\d+$/ }), WRONG_TYPE, good('1'), bad('a', 'pattern_mismatch')),
  ),
);

const numbers = fc.oneof(
  bound.map((min) =>
    leaf(
      number({ min, below: min + 9 }),
      WRONG_TYPE,
      good(min),
      bad(min - 1, 'too_small'),
      bad(min + 9, 'too_big'),
    ),
  ),
  bound.map((max) =>
    leaf(
      number({ above: max - 9, max }),
      WRONG_TYPE,
      good(max),
      bad(max - 9, 'too_small'),
      bad(max + 1, 'too_big'),
    ),
  ),
  size.map((divisor) =>
    leaf(
      number({ multipleOf: divisor }),
      WRONG_TYPE,
      good(divisor),
      bad(divisor + 1, 'not_multiple'),
    ),
  ),
  fc.constant(leaf(number({ integer: true }), WRONG_TYPE, good(1), bad(0.5, 'not_integer'))),
);

// There is no literal, because in a union a wrong one cannot be told from a wrong tag.
const others = fc.constantFrom(
  leaf(boolean, bad('yes', 'invalid_type'), good(true)),
  leaf(
    oneOf('blue', 'green', 'red'),
    bad(1, 'invalid_value'),
    good('red'),
    bad('gren', 'invalid_value'),
    bad('x', 'invalid_value'),
  ),
);

const within = (key: PathSegment, { planted }: Sample) =>
  planted.map(({ path, code }) => ({ path: [key, ...path], code }));

function toList(items: readonly Sample[]): Sample {
  return {
    value: items.map(({ value }) => value),
    planted: items.flatMap((item, at) => within(at, item)),
  };
}

function toObject(samples: Record<string, Sample>): Sample {
  const entries = Object.entries(samples);
  const present = entries.filter(([, { value }]) => value !== undefined);
  return {
    value: Object.fromEntries(present.map(([key, { value }]) => [key, value])),
    planted: entries.flatMap(([key, sample]) => within(key, sample)),
  };
}

function mapValues<From, To>(from: Record<string, From>, convert: (value: From) => To) {
  return Object.fromEntries(Object.entries(from).map(([key, value]) => [key, convert(value)]));
}

const container = (spec: Spec, fitting: fc.Arbitrary<Sample>): Model => ({
  spec,
  fitting,
  misfit: WRONG_TYPE,
});

function orAbsent(model: Model): fc.Arbitrary<Sample> {
  const absent = model.spec.kind === 'optional' ? good(undefined) : ABSENT;
  return fc.oneof({ arbitrary: sampleOf(model), weight: 6 }, fc.constant(absent));
}

function objectOf(fields: Fields, sample = orAbsent): Model {
  return container(
    object(mapValues(fields, ({ spec }) => spec)),
    fc.record(mapValues(fields, sample)).map(toObject),
  );
}

const listOf = (item: Model) =>
  container(list(item.spec), fc.array(sampleOf(item), { maxLength: 3 }).map(toList));

const either = (models: readonly Model[]) => fc.oneof(...models.map(({ fitting }) => fitting));
const specsOf = (models: readonly Model[]) => models.map(({ spec }) => spec);

/** Objects that a tag tells apart. The tag is right, so the branch that was meant is certain. */
function byTag(bodies: Fields[], isDiscriminated: boolean): Model {
  const branches = bodies.map((fields, at) => {
    const { spec, fitting } = objectOf(fields);
    const kind = `kind${at}`;
    return container(
      object({ kind: literal(kind), ...(spec.kind === 'object' && spec.fields) }),
      fitting.map(({ value, planted }) => ({ value: { kind, ...(value as object) }, planted })),
    );
  });
  const options = specsOf(branches);
  return container(
    isDiscriminated ? tagged('kind', ...options) : union(...options),
    either(branches),
  );
}

/** Objects that share no key. A value has all the keys of one of them. */
function byKeys(models: readonly Model[]): Model {
  const branches = models.map((model, at) => objectOf({ [`only${at}`]: model }, sampleOf));
  return container(union(...specsOf(branches)), either(branches));
}

const byType = (models: readonly Model[]) => container(union(...specsOf(models)), either(models));

const key = fc.constantFrom('a', 'b', 'c', 'd.e', 'f/g', 'h i');

function containers(model: fc.Arbitrary<Model>): fc.Arbitrary<Model>[] {
  return [
    model.map(listOf),
    model.map((item) =>
      container(
        record(item.spec),
        fc.dictionary(key, sampleOf(item), { maxKeys: 2 }).map(toObject),
      ),
    ),
    fc
      .tuple(model, model)
      .map((items) =>
        container(tuple(...specsOf(items)), fc.tuple(...items.map(sampleOf)).map(toList)),
      ),
    model.map((inner) => ({ ...inner, spec: nullable(inner.spec) })),
  ];
}

function unionsOf(model: fc.Arbitrary<Model>, fields: fc.Arbitrary<Fields>): fc.Arbitrary<Model>[] {
  const few = { minLength: 2, maxLength: 3 };
  const nested = fc.oneof(
    fields.map((each) => objectOf(each)),
    model.map(listOf),
  );
  return [
    fc.tuple(fc.array(fields, few), fc.boolean()).map((parts) => byTag(...parts)),
    fc.array(model, few).map(byKeys),
    fc
      .tuple(texts, numbers, nested)
      .chain((models) => fc.shuffledSubarray(models, few))
      .map(byType),
  ];
}

/** A schema, and some values with at least one mistake each. */
export function trials({ unions }: { unions: boolean }) {
  const { root } = fc.letrec<{ root: Model; model: Model; fields: Fields }>((tie) => ({
    root: tie('fields').map((fields) => objectOf(fields)),
    fields: fc.dictionary(
      key,
      fc.oneof(
        { arbitrary: tie('model'), weight: 4 },
        tie('model').map((model) => ({ ...model, spec: optional(model.spec) })),
      ),
      { minKeys: 1, maxKeys: 3 },
    ),
    model: fc.oneof(
      { maxDepth: 3, depthSize: 'medium' },
      { arbitrary: fc.oneof(texts, numbers, others), weight: 6 },
      tie('root'),
      ...containers(tie('model')),
      ...(unions ? unionsOf(tie('model'), tie('fields')) : []),
    ),
  }));
  return root.chain(({ spec, fitting }) =>
    fc.record({
      spec: fc.constant(spec),
      samples: fc.array(
        fitting.filter(({ planted }) => planted.length > 0),
        { minLength: 1, maxLength: 4 },
      ),
    }),
  );
}
