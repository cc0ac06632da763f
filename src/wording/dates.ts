import { memoize } from '../model/collections.js';

const formatOnce = /* @__PURE__ */ memoize((key: string) => {
  const [iso = '', zone, ...locales] = key.split('\n');
  const zoned = /(?:Z|:\d\d[+-]\d\d:?\d\d|\.\d{1,9}[+-]\d\d:?\d\d)$/.test(iso);
  // A bound with no offset is a reading of the clock, the same in every zone.
  const date = new Date(zoned || !iso.includes('T') ? iso : `${iso}Z`);
  if (!/^\d{4}-\d\d-\d\d/.test(iso) || Number.isNaN(+date)) return iso;

  const timeZone = zoned ? zone : 'UTC';
  const midnight = date.toLocaleTimeString('en-GB', { timeZone }) === '00:00:00';
  const time: Intl.DateTimeFormatOptions = {
    hour: 'numeric',
    minute: '2-digit',
    second: +date % 60_000 ? '2-digit' : undefined,
    fractionalSecondDigits: +date % 1000 ? 3 : undefined,
    timeZoneName: zoned ? 'short' : undefined,
  };
  const day = { timeZone, year: 'numeric', month: 'long', day: 'numeric' } as const;
  return date.toLocaleString(locales, midnight && !(+date % 1000) ? day : { ...day, ...time });
});

/** An ISO 8601 bound in words. Midnight is a day alone; what is no date, such as `09:00`, stays. */
export function formatDate(iso: string, locales: readonly string[], timeZone = 'UTC'): string {
  return formatOnce([iso, timeZone, ...locales].join('\n'));
}
