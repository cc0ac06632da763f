// Reads the refusals that other frameworks write. It looks through the usual envelopes, and finds
// entries, messages under the names of their fields, or at least one text for the whole form.

import { attempt } from '../../../model/attempt.js';
import {
  fieldsOf,
  isList,
  isNumber,
  isObject,
  isRecord,
  isString,
  itemsOf,
  own,
  type Fields,
} from '../../../model/guards.js';
import type { Path } from '../../../model/path.js';
import { plainText, pydanticRule, ruleOfCode } from './codes.js';
import { add, createReading, type Reading } from './complaints.js';
import { codeOf, isEntry, isText, readsAsMessage, textOf, VALUE_KEY } from './entries.js';
import { MAX_DEPTH, PARTS, pathOfName, placeOf } from './places.js';
import { complaintsOfText, FASTIFY, NEST, TELLING_FORMS, type TextForm } from './texts.js';

/** The members that hold nothing but errors. */
const ERRORS_KEY =
  /^(?:(?:field|form|global|validation|sub)?[_-]?errors|violations|issues|invalid[_-]?params|ModelState)$/i;

/** The members that may hold errors, and may as well hold data or be a field. */
const ENVELOPE_KEYS = ['error', 'detail', 'details', 'validation', 'message', 'messages', 'data'];

/** The keys that only give shape to the trees of Zod's `treeifyError` and of both `flatten`s. */
function isScaffold(node: Fields): boolean {
  const keys = Object.keys(node);
  return (
    (isList(node.errors) && keys.every((key) => /^(?:errors|properties|items)$/.test(key))) ||
    (isRecord(node.nested) && keys.every((key) => /^(?:root|nested|other)$/.test(key)))
  );
}

/** Where the reader is, and how far it trusts what it finds there. */
interface Cursor {
  readonly reading: Reading;
  readonly path: Path;
  readonly depth: number;
  /** The forms of text that name their field. */
  readonly forms: readonly TextForm[];
  /** This may be the request's own data, so only what reads as a message is taken. */
  readonly mayBeData?: boolean;
}

function deeper(at: Cursor, keys: Path = []): Cursor {
  const path = keys.length ? [...at.path, ...keys].slice(0, MAX_DEPTH) : at.path;
  return { ...at, path, depth: at.depth + 1 };
}

const mayEnter = ({ reading, depth }: Cursor) => depth <= MAX_DEPTH / 2 && reading.steps-- > 0;

/** Whether some reading found a message. */
function finds({ reading }: Cursor, read: () => void): boolean {
  const before = reading.count;
  read();
  return reading.count > before;
}

function readText(message: string, { reading, path, forms }: Cursor): void {
  if (path.length) add(reading, { path, message });
  else for (const complaint of complaintsOfText(message, forms)) add(reading, complaint);
}

function readEntry(entry: Fields, at: Cursor, isInList: boolean): void {
  const named = placeOf(entry, isInList);
  // class-validator nests its entries. Any other entry under a field's name repeats that name.
  const isRelative = 'children' in entry || 'constraints' in entry;
  // celebrate has an entry for each part of the request.
  const isPart = isString(entry.source) && Object.hasOwn(PARTS, entry.source);
  const base = isPart ? [] : at.path;
  const here = deeper({ ...at, path: base }, isRelative || !base.length ? named?.path : []);
  if (
    finds(at, () => {
      readEnvelopes(entry, here);
    })
  )
    return;

  const message = textOf(entry);
  const place = { path: here.path, in: named?.in };
  const code = !message && !isRelative && place.path.length && !at.mayBeData && codeOf(entry);
  if (message && !named) readText(message, here);
  else if (message) add(at.reading, { ...place, message, rule: pydanticRule(entry) });
  else if (code) {
    const rule = ruleOfCode(code, entry);
    // A row of plain data may have a `type` or a `code` too.
    const isError = !!named || 'error' in entry || rule.code !== 'invalid';
    if (isError) add(at.reading, { ...place, message: plainText(rule, entry), rule });
  }
  for (const text of Object.values(fieldsOf(entry.constraints))) readNode(text, here);
  readNode(itemsOf(entry.children), here);
}

function readList(list: readonly unknown[], at: Cursor): void {
  list.forEach((item, index) => {
    if (isRecord(item) && isEntry(item, 'list')) {
      if (mayEnter(at)) readEntry(item, at, true);
    } else readNode(item, deeper(at, isRecord(item) ? [index] : []));
  });
}

/** Messages under the names of their fields, flat or nested as the data is. */
function readFields(node: Fields, at: Cursor): void {
  const isOnlyShape = isScaffold(node);
  const hasScalars = Object.values(node).some((each) => !isObject(each));
  for (const [name, inner] of Object.entries(node)) {
    // Only a list among lists can be the messages of a field that has such a name.
    if (VALUE_KEY.test(name) && (hasScalars || isRecord(inner))) continue;
    if (isString(inner) && at.path.length && !readsAsMessage(inner)) continue;
    const isTransparent = isOnlyShape || /^(?:field|form)Errors$/.test(name);
    readNode(inner, deeper(at, isTransparent ? [] : pathOfName(name)));
  }
}

function readNode(node: unknown, at: Cursor): void {
  if (!mayEnter(at)) return;
  if (at.mayBeData ? readsAsMessage(node) : isText(node)) readText(node as string, at);
  else if (isList(node)) readList(node, at);
  else if (!isRecord(node)) return;
  else if (isEntry(node, at.path.length ? 'field' : 'top')) readEntry(node, at, false);
  else readFields(node, at);
}

const hasPlacedEntry = (value: unknown) =>
  itemsOf(value).some((each) => isRecord(each) && isEntry(each, 'list') && placeOf(each, true));

/** Django REST framework, Rails and others send nothing but the fields, each with its messages. */
function isBareMap(node: Fields, mayBeData: boolean): boolean {
  const members = Object.entries(node);
  const isEnvelope = ([key, value]: [string, unknown]) =>
    ENVELOPE_KEYS.includes(key) && (key === 'error' || !isList(value));
  const isField = ([key, value]: [string, unknown]) =>
    isObject(value)
      ? !hasPlacedEntry(value)
      : value === null || (!mayBeData && readsAsMessage(value) && !isHeading(key));
  return !members.every(isEnvelope) && members.every(isField);
}

/** The members in which a response speaks of itself. */
const isHeading = (key: string) =>
  VALUE_KEY.test(key) ||
  /^(?:error\w*|details?|message|msg|reason|title|description|status\w*|exception|trace|stack)$/i.test(
    key,
  );

function parsedJson(text: string): unknown {
  return /^\s*[[{]/.test(text) ? attempt((): unknown => JSON.parse(text)) : undefined;
}

/** Reads the members that hold errors, or else the first envelope that has some. */
function readEnvelopes(node: Fields, at: Cursor): void {
  const holders = Object.keys(node).filter((key) => ERRORS_KEY.test(key));
  const readHolders = () => {
    for (const key of holders) readNode(node[key], deeper({ ...at, mayBeData: false }));
  };
  if (finds(at, readHolders)) return;
  ENVELOPE_KEYS.some((key) => {
    const held = own(node, key);
    const inner = isString(held) ? parsedJson(held) : held;
    const mayBeData = !!at.mayBeData || key === 'data';
    return finds(at, () => {
      readWhole(inner, deeper({ ...at, mayBeData }));
    });
  });
}

/** Reads a body, or what one of its envelopes holds. */
function readWhole(node: unknown, at: Cursor): void {
  if (!mayEnter(at)) return;
  if (isList(node)) readList(at.mayBeData ? node.filter(hasPlace) : node, at);
  if (!isRecord(node)) return;
  const hasHolder = Object.keys(node).some((key) => ERRORS_KEY.test(key));
  if (isScaffold(node) || (!hasHolder && isBareMap(node, !!at.mayBeData))) {
    readFields(node, at);
  } else if (at.mayBeData) {
    readEnvelopes(node, at);
  } else {
    // Some frameworks put the name of the status in `error`.
    const { message, detail, error } = node;
    readEntry({ ...node, detail: [message, detail, error].find(isText) ?? detail }, at, false);
  }
}

const hasPlace = (item: unknown) => hasPlacedEntry([item]);

function formsOf({ code, statusCode, message }: Fields): readonly TextForm[] {
  if (code === 'FST_ERR_VALIDATION') return [FASTIFY];
  return isNumber(statusCode) && isList(message) ? [...TELLING_FORMS, NEST] : TELLING_FORMS;
}

/** What the body of any other server complains of. */
export function readForeignBody(body: unknown): Reading {
  const reading = createReading();
  readWhole(body, { reading, path: [], depth: 0, forms: formsOf(fieldsOf(body)) });
  return reading;
}
