import { de } from 'plainfault/locales/de';
import { hookFormResolver, setHookFormErrors } from 'plainfault/zod';
import { schema } from './schema.js';

/** The form's resolver, and the way to show a server's refusal, in one language. */
export function checksFor(language, t) {
  const wording = {
    locale: language === 'de' ? de : undefined,
    translate(_, { keys, values }) {
      const key = keys.find((each) => t.has(each));
      return key && t(key, values);
    },
  };
  return {
    resolver: hookFormResolver(schema, { ...wording, omitEmpty: true }),
    showRefusal(form, { error, sent }) {
      // A refusal says nothing of a field that was edited after the form was sent.
      const issues = error.issues.filter(
        ({ path: [name] }) => !name || form.getValues(name) === sent[name],
      );
      setHookFormErrors(form, { ...error, issues }, wording);
    },
  };
}
