import { readFileSync } from 'node:fs';
import { issueCodes, toErrorObject, toIssues, type ErrorObject } from 'plainfault';
import { fromResponse, toProblem, type Problem } from 'plainfault/http';
import { de } from 'plainfault/locales/de';
import { describe, expect, test } from 'vitest';

// Users keep bodies like these. The files are never changed; a new format version adds its own.
const stored = (name: string) =>
  readFileSync(new URL(`stored/${name}.json`, import.meta.url), 'utf8');
const errorObject = JSON.parse(stored('error-object.v1')) as ErrorObject;
const problem = JSON.parse(stored('problem.v1')) as Problem;
// New codes and params do not change the format, but need bodies of their own.
const moreCodes = JSON.parse(stored('error-object.v1.more-codes')) as ErrorObject;
const moreCodesProblem = JSON.parse(stored('problem.v1.more-codes')) as Problem;

test('the stored bodies have every code', () => {
  expect([...errorObject.issues, ...moreCodes.issues].map(({ code }) => code)).toEqual(
    expect.arrayContaining([...issueCodes]),
  );
});

test.each([moreCodes, moreCodesProblem])('a body with the further codes opens whole', (body) => {
  expect(toIssues(body)).toStrictEqual(moreCodes.issues);
  expect(toProblem(body).errors).toStrictEqual(moreCodesProblem.errors);
});

describe.each(Object.entries({ errorObject, problem }))('a version 1 %s', (_name, body) => {
  test('opens whole', () => {
    expect(toIssues(body)).toStrictEqual(errorObject.issues);
    expect(toErrorObject(body).omitted).toBe(3);
    expect(toProblem(body).errors).toStrictEqual(problem.errors);
  });

  test('opens from a response', async () => {
    const issues = await fromResponse(Response.json(body, { status: 400 }));
    expect([...issues]).toStrictEqual(errorObject.issues);
  });

  test('can be worded in another language, but for what an author wrote', () => {
    const english = errorObject.issues.map(({ message }) => message);
    const kept = toIssues(body, { locale: de }).filter(({ message }) => english.includes(message));
    expect(kept).toMatchObject([{ message: 'Is sold out' }]);
  });
});
