import { expect, test } from 'vitest';
import * as y from 'yup';
import { yupOutline } from '../../src/adapters/yup/outline.js';

const text = y.string();
const schema: y.Schema = y.object({
  name: text
    .label('Full name')
    .meta({ examples: ['Ada'] })
    .required('Give a name'),
  size: y.number().required().default(1),
  kids: y.array(y.lazy(() => schema)),
  pair: y.tuple([text, y.boolean()]),
  any: y.lazy((value) => (value ? text : y.number())),
  copy: y.ref('name'),
  db: y.object({ host: text }),
  mail: y.object({ from: text }).default(undefined),
});

test.each<[(string | number)[], object]>([
  [
    ['name'],
    {
      kinds: ['string'],
      isOptional: false,
      title: 'Full name',
      examples: ['Ada'],
      message: 'Give a name',
    },
  ],
  [['size'], { kinds: ['number'], isOptional: true, message: undefined }],
  [['kids', 0, 'kids', 3, 'name'], { title: 'Full name' }],
  [['pair', 1], { kinds: ['boolean'] }],
  [['any'], { kinds: ['unknown'] }],
  [['copy'], { kinds: ['unknown'] }],
  [['db'], { keys: ['host'], isOptional: false }],
  [['mail'], { keys: ['from'], isOptional: true }],
])('outlines %j', (path, field) => {
  expect(yupOutline(schema as never)?.(path)).toMatchObject(field);
});
