export {
  makeZodI18nMap,
  zodI18nMap,
  type HandlePathOption,
  type MakeZodI18nMap,
  type ZodI18nMapOption,
} from '../../compat/zod-i18n-map/error-map.js';
