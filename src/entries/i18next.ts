export {
  fromI18next,
  type I18nextOptions,
  type I18nextWording,
} from '../integrations/i18next/from-i18next.js';
