// Multer's errors have no status, so Express would answer a bad upload with a 500.

import type { Request } from 'express';
import { fieldsOf, isError, isString, own, type Fields } from '../../../model/guards.js';
import { createIssue } from '../../../normalize/create-issue.js';
import { mediaTypeOf } from '../http/headers.js';
import { malformed, wrongContentType } from '../shared/body-faults.js';
import { rejectionFrom, type Rejection } from '../shared/rejection.js';

/** Multer does not say what a limit is, so these have a key and English words, not a code with `max`. */
const LIMITS: Record<string, readonly [status: number, key: string, message: string]> = {
  LIMIT_FILE_SIZE: [413, 'file_size', 'The file is too large'],
  LIMIT_FIELD_VALUE: [413, 'field_size', 'Is too long'],
  LIMIT_FILE_COUNT: [413, 'file_count', 'There are too many files'],
  LIMIT_UNEXPECTED_FILE: [400, 'file_count', 'There are too many files'],
  LIMIT_FIELD_COUNT: [413, 'field_count', 'There are too many fields'],
  LIMIT_PART_COUNT: [413, 'field_count', 'There are too many fields'],
};

/** Multer's other codes for the client's faults are about a field's name. */
const BAD_NAME = /^LIMIT_|_FIELD_NAME$/;

/** Busboy, the parser inside Multer, throws plain errors. */
const BAD_SYNTAX =
  /^(?:Multipart: Boundary not found|Malformed (?:part header|content type)|Unexpected end of (?:form|file))$/;

function hasFileIn(request: Request, field: unknown): boolean {
  const { file, files } = fieldsOf(request);
  const accepted = [file, ...Object.values(fieldsOf(files))].flat();
  return accepted.some((each) => fieldsOf(each).fieldname === field);
}

function codedRejection({ code, field }: Fields, request: Request): Rejection | undefined {
  const path = isString(field) ? [field] : [];
  // One code stands both for an unknown field and for one file too many in a known one.
  if (code === 'LIMIT_UNEXPECTED_FILE' && !hasFileIn(request, field))
    return { ...rejectionFrom([createIssue({ path, code: 'unknown_key' })], 'body'), status: 400 };
  const limit = own(LIMITS, String(code));
  if (!limit) return BAD_NAME.test(String(code)) ? malformed('multipart') : undefined;
  const [status, key, message] = limit;
  return { ...rejectionFrom([createIssue({ path, params: { key }, message })], 'body'), status };
}

/** The rejection for an upload that Multer refused. A fault of the storage gives `undefined`. */
export function multerRejection(error: unknown, request: Request): Rejection | undefined {
  if (!isError(error) || !mediaTypeOf(request.headers).startsWith('multipart/')) return undefined;
  if (error.name === 'MulterError') return codedRejection(error, request);
  if (error.message.startsWith('Unsupported content type: multipart/'))
    return wrongContentType(['multipart/form-data']);
  return BAD_SYNTAX.test(error.message) ? malformed('multipart') : undefined;
}
