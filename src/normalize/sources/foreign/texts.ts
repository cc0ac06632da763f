// Some servers send only text, in which each message starts with its field. Only the forms that a
// framework writes count: a text that names no field clearly belongs on the form.

import { own } from '../../../model/guards.js';
import type { Complaint } from './complaints.js';
import { PARTS, pathOfName, pathOfPointer } from './places.js';

export interface TextForm {
  /** What stands between the messages of one text. */
  readonly between?: RegExp;
  readonly read: (text: string) => Complaint | undefined;
}

/** Reads a text whose captures, joined, are the name of a field. */
const namedBy = (pattern: RegExp) => (message: string) => {
  const name = pattern.exec(message)?.slice(1).join('');
  return name ? { path: pathOfName(name), message } : undefined;
};

/** `body/name must be string, body must have required property 'age'`. */
export const FASTIFY: TextForm = {
  between: /, (?=(?:body|querystring|params|headers)[/ ])/,
  read(text) {
    const [, part = '', pointer = '', message = text] =
      /^(body|querystring|params|headers)(\S*) (.+)/s.exec(text) ?? [];
    const missing = /^must have required property '(.+)'$/.exec(message)?.slice(1) ?? [];
    return { path: [...pathOfPointer(pointer), ...missing], message, in: own(PARTS, part) };
  },
};

/** class-validator names the field early on, and a Standard Schema's message has `field: ` before it. */
export const NEST: TextForm = {
  read: namedBy(
    /^([\w.]{1,200}\.)?(?:property (\w+) should not |All (\w+)'s elements |(?:each value in |nested property |m\w+ allowed date for )?([a-z_][\w.]{0,200})(?::| must| should| has to| is [A-Z]\w\w)\s)/,
  ),
};

const JOI: TextForm = {
  between: /\. (?="[\w.[\]]+" )/,
  read: namedBy(/^"(?!value")([\w.[\]]+)" (?:must|is|length|with value|contains|does not) /),
};

/** Go's validator, as Gin sends it. The first key is the name of the struct. */
const GO: TextForm = {
  between: /\n(?=Key: ')/,
  read(text) {
    const [, name, message] = /^Key: '(?:\w*\.)?([^']+)' Error:(.+)/s.exec(text) ?? [];
    return name && message ? { path: pathOfName(name), message } : undefined;
  },
};

/** The forms that are told by the text alone. */
export const TELLING_FORMS = [JOI, GO];

/** The messages in a text, each at the field that it names. */
export function complaintsOfText(text: string, forms: readonly TextForm[]): Complaint[] {
  const form = forms.find(({ read }) => read(text));
  const messages = form?.between ? text.split(form.between) : [text];
  return messages.map((message) => form?.read(message) ?? { path: [], message });
}
