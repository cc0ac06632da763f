function decode(text: string): string {
  const isQuoted = text.length > 1 && text.startsWith('"') && text.endsWith('"');
  const value = isQuoted ? text.slice(1, -1) : text;
  try {
    return decodeURIComponent(value);
  } catch {
    return value;
  }
}

/** The cookies in a `Cookie` header. Of two with one name the first counts, as its path is closer. */
export function parseCookies(header = ''): Record<string, string> {
  const cookies = new Map<string, string>();
  for (const pair of header.split(';')) {
    const equals = pair.indexOf('=');
    const name = pair.slice(0, Math.max(equals, 0)).trim();
    if (name && !cookies.has(name)) cookies.set(name, decode(pair.slice(equals + 1).trim()));
  }
  return Object.fromEntries(cookies);
}
