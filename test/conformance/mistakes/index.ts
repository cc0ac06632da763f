import { withNamedLimits } from '../limits-by-name.js';
import { bounds } from './bounds.js';
import { choices } from './choices.js';
import { messages } from './messages.js';
import { paths } from './paths.js';
import { texts } from './text.js';
import { types } from './types.js';
import { unions } from './unions.js';

/** The table, by theme. */
export const themes = {
  Types: types.map(withNamedLimits),
  Text: texts.map(withNamedLimits),
  Bounds: bounds.map(withNamedLimits),
  Choices: choices.map(withNamedLimits),
  Paths: paths.map(withNamedLimits),
  Unions: unions.map(withNamedLimits),
  Messages: messages.map(withNamedLimits),
};

export const mistakes = Object.values(themes).flat();
