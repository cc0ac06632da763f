import { ar } from 'plainfault/locales/ar';
import { bg } from 'plainfault/locales/bg';
import { cs } from 'plainfault/locales/cs';
import { da } from 'plainfault/locales/da';
import { de } from 'plainfault/locales/de';
import { el } from 'plainfault/locales/el';
import { en } from 'plainfault/locales/en';
import { es } from 'plainfault/locales/es';
import { fa } from 'plainfault/locales/fa';
import { fi } from 'plainfault/locales/fi';
import { fr } from 'plainfault/locales/fr';
import { he } from 'plainfault/locales/he';
import { hi } from 'plainfault/locales/hi';
import { hr } from 'plainfault/locales/hr';
import { hu } from 'plainfault/locales/hu';
import { id } from 'plainfault/locales/id';
import { is } from 'plainfault/locales/is';
import { it } from 'plainfault/locales/it';
import { ja } from 'plainfault/locales/ja';
import { ko } from 'plainfault/locales/ko';
import { lt } from 'plainfault/locales/lt';
import { nb } from 'plainfault/locales/nb';
import { nl } from 'plainfault/locales/nl';
import { pl } from 'plainfault/locales/pl';
import { pt } from 'plainfault/locales/pt';
import { ptBR } from 'plainfault/locales/pt-BR';
import { ro } from 'plainfault/locales/ro';
import { ru } from 'plainfault/locales/ru';
import { sk } from 'plainfault/locales/sk';
import { sv } from 'plainfault/locales/sv';
import { sw } from 'plainfault/locales/sw';
import { th } from 'plainfault/locales/th';
import { tr } from 'plainfault/locales/tr';
import { uk } from 'plainfault/locales/uk';
import { uz } from 'plainfault/locales/uz';
import { vi } from 'plainfault/locales/vi';
import { zhCN } from 'plainfault/locales/zh-CN';
import { zhTW } from 'plainfault/locales/zh-TW';

/** Every shipped catalog, by the name of its export. */
export const catalogs = {
  ar,
  bg,
  cs,
  da,
  de,
  el,
  en,
  es,
  fa,
  fi,
  fr,
  he,
  hi,
  hr,
  hu,
  id,
  is,
  it,
  ja,
  ko,
  lt,
  nb,
  nl,
  pl,
  pt,
  ptBR,
  ro,
  ru,
  sk,
  sv,
  sw,
  th,
  tr,
  uk,
  uz,
  vi,
  zhCN,
  zhTW,
};

/** The catalogs that have the optional keys too. The others use their own general messages. */
export const complete = [ar, de, en, ja];
