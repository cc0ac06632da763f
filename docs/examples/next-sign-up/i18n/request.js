import { getRequestConfig } from 'next-intl/server';
import { cookies, headers } from 'next/headers';
import { de } from 'plainfault/locales/de';
import { negotiateLocale } from 'plainfault/zod';

export default getRequestConfig(async () => {
  const asked =
    (await cookies()).get('language')?.value ?? (await headers()).get('accept-language');
  const locale = negotiateLocale(asked, [de]).tag.startsWith('de') ? 'de' : 'en';
  const { default: messages } = await import(`../messages/${locale}.json`);
  return { locale, messages, timeZone: 'UTC' };
});
