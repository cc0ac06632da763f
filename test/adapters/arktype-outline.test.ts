import { type as type3 } from 'arktype';
import { type as type2 } from 'arktype2';
import { describe, expect, test } from 'vitest';
import { arktypeOutline } from '../../src/adapters/arktype/outline.js';

describe.each([
  [3, type3],
  [2, type2 as unknown as typeof type3],
])('ArkType %i', (_major, type) => {
  const schema = type({
    port: type('string.numeric.parse').configure({ title: 'Port', message: 'Give a port' }),
    host: 'string = "localhost"',
    'mode?': '"a" | boolean | null',
    row: ['string', 'number?', '...', 'Date[]'],
    extra: { '[string]': 'unknown' },
  });
  const outline = arktypeOutline(schema as never);

  test('gives keys, titles and messages', () => {
    expect(outline?.([]).keys.toSorted()).toEqual(['extra', 'host', 'mode', 'port', 'row']);
    expect(outline?.(['port'])).toMatchObject({ title: 'Port', message: 'Give a port' });
  });

  test.each([
    [['port'], ['string'], false],
    [['host'], ['string'], true],
    [['mode'], ['boolean', 'null', 'string'], true],
    [['row'], ['array'], false],
    [['row', 1], ['number'], false],
    [['row', 5], ['date'], false],
    [['extra', 'any'], ['unknown'], false],
    [['other'], [], false],
  ])('%j takes %j', (path, kinds, isOptional) => {
    const field = outline?.(path);
    expect([field?.kinds.toSorted(), field?.isOptional]).toEqual([kinds, isOptional]);
  });
});
