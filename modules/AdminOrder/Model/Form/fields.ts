import { FieldError } from '#framework/error';
import type { HttpRequest } from '#framework/http';

const MAX_LINE_LENGTH = 255;

/** A value by its input's name, such as `order[account][email]`. */
export function posted(request: HttpRequest, name: string): unknown {
  const keys = name.replaceAll(']', '').split('[');
  return keys.reduce<unknown>((value, key) => {
    const hasKey = typeof value === 'object' && value !== null && Object.hasOwn(value, key);
    return hasKey ? (value as Record<string, unknown>)[key] : undefined;
  }, request.body);
}

export function postedRecord(request: HttpRequest, name: string): Record<string, unknown> {
  const value = posted(request, name);
  return typeof value === 'object' && value !== null ? { ...value } : {};
}

/** Undefined if the input was not on the page. @throws FieldError */
export function postedLine(request: HttpRequest, name: string): string | undefined {
  const value = posted(request, name);
  if (value === undefined) return undefined;
  if (typeof value === 'string' && value.length <= MAX_LINE_LENGTH && !/\p{Cc}/u.test(value)) {
    return value.trim();
  }
  throw new FieldError(name, 'Enter one line of at most %1 characters.', MAX_LINE_LENGTH);
}

/** A checkbox follows a hidden input of the same name, so the last value counts. */
export function postedFlag(request: HttpRequest, name: string): boolean | undefined {
  const value = posted(request, name);
  return value === undefined ? undefined : [value].flat().at(-1) === '1';
}

/** 0 for an empty choice. @throws FieldError */
export function postedId(request: HttpRequest, name: string): number | undefined {
  const text = postedLine(request, name);
  if (text === undefined) return undefined;
  if (/^\d{0,9}$/.test(text)) return Number(text);
  throw new FieldError(name, 'Choose from the list.');
}

export function searchText(request: HttpRequest, name: string): string {
  const text = request.param(name) ?? '';
  return text
    .replace(/\p{Cc}/gu, ' ')
    .trim()
    .slice(0, MAX_LINE_LENGTH);
}
