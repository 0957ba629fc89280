const numberFormats = new Map<string, Intl.NumberFormat>();

export function pageLanguage(): string | undefined {
  return document.documentElement.lang || undefined;
}

/** A decimal string is formatted exactly. */
export function formatNumber(value: number | string, options: Intl.NumberFormatOptions = {}): string {
  const key = JSON.stringify(options);
  const format = numberFormats.get(key) ?? new Intl.NumberFormat(pageLanguage(), options);
  numberFormats.set(key, format);
  return format.format(value as number);
}

/** A day such as `2020-05-28`, which no time zone moves. */
export function formatDay(day: string): string {
  const date = new Date(day.slice(0, 10));
  if (Number.isNaN(date.getTime())) return day;
  return date.toLocaleDateString(pageLanguage(), { dateStyle: 'medium', timeZone: 'UTC' });
}

export interface Option {
  value: string;
  label: string;
}

/** Options as one list with text values. A group's options take its place. */
export function flatOptions(options: unknown): Option[] {
  return Object.values((options ?? []) as { value: unknown; label: unknown }[]).flatMap(({ value, label }) =>
    Array.isArray(value) ? flatOptions(value) : [{ value: String(value), label: String(label) }],
  );
}

export function optionLabel(options: readonly Option[], value: unknown): string {
  const spellings = [String(value), ...(typeof value === 'boolean' ? [String(Number(value))] : [])];
  return options.find((option) => spellings.includes(option.value))?.label ?? String(value);
}
