import { own } from '../model/guards.js';

/** By the end of a media type, the extension that people know, where it is another word. */
const EXTENSIONS: Record<string, string> = {
  'wordprocessingml.document': 'docx',
  'spreadsheetml.sheet': 'xlsx',
  'presentationml.presentation': 'pptx',
  'opendocument.text': 'odt',
  'opendocument.spreadsheet': 'ods',
  'opendocument.presentation': 'odp',
  msword: 'doc',
  'ms-excel': 'xls',
  'ms-powerpoint': 'ppt',
  plain: 'txt',
  markdown: 'md',
  quicktime: 'mov',
  'zip-compressed': 'zip',
};

/** What people call a media type or an extension: PNG for `image/png` and for `.png`. */
export function fileTypeName(type: string): string {
  if (type === 'audio/mpeg') return 'MP3';
  const end = type.replace(/^\.|^\w+\/(?:x-|vnd\.(?:openxmlformats-\w+\.|oasis\.)?)?|\+xml$/g, '');
  const name = own(EXTENSIONS, end) ?? end;
  return /^[a-z\d]{2,5}$/i.test(name) ? name.toUpperCase() : type;
}
