export interface CookieOptions {
  expires?: Date;
  /** In seconds. Without it or `expires`, the cookie ends with the browser's session. */
  lifetime?: number;
  path?: string;
  domain?: string;
  secure?: boolean;
  samesite?: string;
}

function decode(value: string): string {
  try {
    return decodeURIComponent(value);
  } catch {
    return value;
  }
}

/** @api */
const cookies = {
  get(name: string): string | null {
    const prefix = `${name}=`;
    const found = document.cookie.split('; ').find((cookie) => cookie.startsWith(prefix));
    return found === undefined ? null : decode(found.slice(prefix.length));
  },

  set(name: string, value: string, options: CookieOptions = {}): void {
    const { expires, lifetime, path = '/', domain, samesite = 'lax' } = options;
    const parts = [
      `${name}=${encodeURIComponent(value)}; path=${path}; samesite=${samesite}`,
      expires && `expires=${expires.toUTCString()}`,
      lifetime && `max-age=${lifetime}`,
      domain && `domain=${domain}`,
      (options.secure ?? location.protocol === 'https:') && 'secure',
    ];
    document.cookie = parts.filter(Boolean).join('; ');
  },

  clear(name: string, options: CookieOptions = {}): void {
    cookies.set(name, '', { ...options, lifetime: -1 });
  },
};

export default cookies;
