// Programs as users of the originals write them. types.test.ts declares `lib`, `z`, `order` and `exactly`.

const VALIDATION_ERROR = `
  class BadOrder extends lib.ValidationError {
    readonly status = 400;
    constructor(options?: lib.ErrorOptions) {
      super('Bad order', options);
    }
    override toString() {
      return this.details.map((issue) => issue.code).join();
    }
  }
  const error = new BadOrder({ cause: 1 });
  exactly<typeof error.name, 'ZodValidationError'>(true);
  error.details = [];

  const result = order.safeParse({});
  if (!result.success) {
    const options: lib.FromZodErrorOptions = { prefix: null, maxIssuesInMessage: 2 };
    lib.fromZodError(result.error, options);
    lib.fromError(result.error, { messageBuilder: ([first]) => first.message });
    lib.fromError(result.error, { messageBuilder: lib.createMessageBuilder({ prefix: 'Bad' }) });
    result.error.issues.map((issue) => lib.fromZodIssue(issue, { includePath: false }));
  }
  Promise.reject().catch(lib.toValidationError()).then(({ details }) => details.length);

  declare const caught: unknown;
  if (lib.isValidationError(caught)) exactly<typeof caught, lib.ValidationError>(true);
  if (lib.isValidationErrorLike(caught)) exactly<typeof caught.details, lib.ZodIssue[]>(true);
  if (lib.isZodErrorLike(caught)) exactly<typeof caught, lib.ZodError>(true);
  if (caught instanceof lib.ValidationError) caught.details;
  exactly<lib.NonEmptyArray<1>, [1, ...1[]]>(true);

  // @ts-expect-error
  lib.fromZodError(new Error());
  // @ts-expect-error
  lib.fromError(caught, { prefix: 1 });`;

export const validationError4 = `${VALIDATION_ERROR}
  z.config({ customError: lib.createErrorMap({ reportInput: false, dateLocalization: 'de' }) });
  lib.createMessageBuilder({ prefix: undefined, forceTitleCase: false });
  order.parse({}, { error: (issue) => lib.createErrorMap()(issue) });
  lib.fromZodIssue({ code: 'too_big', origin: 'number', maximum: 1, path: [], message: '' });`;

export const validationError3 = `${VALIDATION_ERROR}
  z.setErrorMap(lib.errorMap);
  lib.fromZodIssue({ code: 'invalid_date', path: [], message: '' });`;

export const zodError = `
  interface Logging extends lib.ErrorMessageOptions {
    level: number;
  }
  const options: Logging = {
    level: 1,
    code: { enabled: false },
    path: { enabled: true, type: 'breadcrumbs', delimeter: '/', transform: ({ value }) => value },
    transform: ({ issue, index }) => (issue.code === 'too_big' ? issue.origin : index.toFixed()),
  };
  const data = lib.parse(order, {}, options);
  const later = lib.parseAsync(order, {});
  const result = await lib.safeParseAsync(order, {});
  exactly<typeof data, { qty: number }>(true);
  exactly<typeof later, Promise<{ qty: number }>>(true);
  exactly<typeof result, lib.SafeParseReturnType<{ qty: number }>>(true);
  if (!result.success) result.error.message.length;

  function read<Schema extends z.ZodType>(schema: Schema): Schema['_output'] {
    return lib.parse(schema, {});
  }
  function check<Output>(schema: z.ZodType<Output>): lib.SafeParseReturnType<Output> {
    return lib.safeParse(schema, {});
  }
  lib.parse<typeof order>(order, {});
  lib.generateErrorMessage([{ code: 'too_big', origin: 'int', maximum: 1, path: [], message: '' }]);
  lib.generateError(1, options).stack;

  // @ts-expect-error
  lib.parse({}, {});
  // @ts-expect-error
  lib.parse(order, {}, { path: { enabled: true } });`;

export const structuredError = `
  const result = order.safeParse({});
  if (!result.success) {
    const fields = lib.toStructuredError(result.error, { grouping: 'array', pathDelimiter: '/' });
    exactly<typeof fields, Record<string, string | string[]>>(true);
    lib.toStructuredError(result.error, { delimiter: ',' });
    // @ts-expect-error
    lib.toStructuredError(result.error, { grouping: 'array', delimiter: ',' });
  }`;

const I18N_MAP = `
  import i18next from 'i18next';
  const handlePath: lib.HandlePathOption = { context: 'named', ns: ['a'] as const, keyPrefix: 'p' };
  const make: lib.MakeZodI18nMap = lib.makeZodI18nMap;
  z.setErrorMap(lib.zodI18nMap);
  z.setErrorMap(make({ t: i18next.t, ns: ['zod', 'app'], handlePath }));
  z.setErrorMap(lib.makeZodI18nMap({ t: i18next.getFixedT('de'), handlePath: false }));
  // @ts-expect-error
  lib.makeZodI18nMap({ handlePath: true });`;

export const i18nMap4 = `${I18N_MAP}
  z.config({ customError: lib.zodI18nMap });
  order.parse({}, { error: (issue) => issue.code === 'custom' ? 'No' : lib.zodI18nMap(issue) });`;

export const i18nMap3 = `${I18N_MAP}
  order.parse({}, { errorMap: lib.zodI18nMap });
  z.setErrorMap((issue, context) => ({ message: lib.zodI18nMap(issue, context).message.trim() }));
  lib.zodI18nMap({ code: 'invalid_date', path: [] }, { defaultError: '', data: 1 });`;
