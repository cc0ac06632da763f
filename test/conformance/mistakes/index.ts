import { bounds } from './bounds.js';
import { choices } from './choices.js';
import { messages } from './messages.js';
import { paths } from './paths.js';
import { texts } from './text.js';
import { types } from './types.js';
import { unions } from './unions.js';

/** The table, by theme. */
export const themes = {
  Types: types,
  Text: texts,
  Bounds: bounds,
  Choices: choices,
  Paths: paths,
  Unions: unions,
  Messages: messages,
};

export const mistakes = Object.values(themes).flat();
