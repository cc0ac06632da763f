import { fieldsOf, type Fields } from '../../model/guards.js';
import { callMethod, hasMethod, needsAsync, type Outcome, type Runner } from '../shared/runner.js';
import { mongooseAdapter } from './adapter.js';
import { entriesIn } from './errors.js';

/** A model is a Standard Schema too, but that call keeps only the text of each error. */
export const mongooseRunner: Runner = (model) => {
  if (fieldsOf(model['~standard']).vendor !== 'mongoose' || !hasMethod(model, 'validate'))
    return undefined;

  async function runAsync(input: unknown, options?: Fields): Promise<Outcome> {
    try {
      return { success: true, data: await callMethod(model, 'validate', input, options) };
    } catch (error) {
      if (!entriesIn(error)) throw error;
      return { success: false, failure: error };
    }
  }
  return { adapter: mongooseAdapter, takesOptions: true, run: needsAsync, runAsync };
};
