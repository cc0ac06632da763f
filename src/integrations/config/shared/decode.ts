import { isString, tagOf } from '../../../model/guards.js';
import { misuse } from '../../../model/misuse.js';
import { faultAt, MAX_SIZE, type Fault } from './reading.js';

/** What a config file holds: its text, or better its bytes, whose encoding is then detected. */
export type FileContent = string | Uint8Array | ArrayBuffer;

/** A file's text with no byte-order mark and `\n` for every line break, or why there is none. */
export interface Decoded {
  readonly text: string;
  readonly fatal?: Fault;
}

function toBytes(content: unknown): Uint8Array {
  if (ArrayBuffer.isView(content))
    return new Uint8Array(content.buffer, content.byteOffset, content.byteLength);
  if (tagOf(content) === 'ArrayBuffer') return new Uint8Array(content as ArrayBuffer);
  throw misuse('the content of a file', 'a string, a Uint8Array or an ArrayBuffer');
}

/** By the byte-order mark, or else by the zero byte that UTF-16 has in a first ASCII character. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be';
  return (first === 0xff && second === 0xfe) || second === 0 ? 'utf-16le' : 'utf-8';
}

function clean(text: string): string {
  return text.replace(/^\ufeff+/, '').replace(/\r\n?/g, '\n');
}

/** No JSON or YAML holds a NUL, and U+FFFD is what a decoder leaves of a byte that it cannot read. */
const MISREAD = /[\0\ufffd]/;

function checked(text: string, suspect: RegExp, message: string): Decoded {
  const at = text.search(suspect);
  return at < 0 ? { text } : { text, fatal: faultAt('encoding', at, message) };
}

function decodeBytes(bytes: Uint8Array): Decoded {
  const message = 'The encoding of the file is not UTF-8 or UTF-16, so save it as UTF-8';
  const read = (fatal: boolean) =>
    clean(new TextDecoder(encodingOf(bytes), { fatal }).decode(bytes));
  try {
    return checked(read(true), /\0/, message);
  } catch {
    return checked(read(false), MISREAD, message);
  }
}

export function decode(content: unknown): Decoded {
  const data = isString(content) ? content : toBytes(content);
  if (data.length > MAX_SIZE) {
    const message = `The file must be ${MAX_SIZE / 1e6} MB or smaller`;
    return { text: '', fatal: faultAt('size', 0, message) };
  }
  if (!isString(data)) return decodeBytes(data);
  const message = 'The file was read in the wrong encoding, so pass its bytes or save it as UTF-8';
  return checked(clean(data), MISREAD, message);
}
