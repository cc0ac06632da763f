export { fromI18next, type I18nextOptions, type I18nextWording } from './from-i18next.js';
