import { NextIntlClientProvider } from 'next-intl';
import { getLocale, getTranslations } from 'next-intl/server';
import { Languages } from './languages.jsx';
import './style.css';

export async function generateMetadata() {
  return { title: (await getTranslations())('title') };
}

export default async function Layout({ children }) {
  return (
    <html lang={await getLocale()}>
      <body>
        <NextIntlClientProvider>
          <Languages />
          <main>{children}</main>
        </NextIntlClientProvider>
      </body>
    </html>
  );
}
