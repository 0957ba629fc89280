import { DateTime } from 'luxon';
import { currentTimeZone } from '#framework/i18n';
import type { UiNode } from '#framework/ui-component';
import type { Row } from '../../Api/DataProvider';

/** A date is the shop's wall-clock time, as `2020-05-28` or `2020-05-28 17:00:00`. */
export interface Cell {
  type: 'text' | 'number' | 'date';
  text: string;
}

export function textCell(text: string): Cell {
  return { type: 'text', text };
}

type Options = { value: unknown; label: string }[];

function optionLabel(options: Options, value: unknown): string | undefined {
  const spellings = [String(value), ...(typeof value === 'boolean' ? [String(Number(value))] : [])];
  for (const option of options) {
    if (!Array.isArray(option.value) && spellings.includes(String(option.value))) return option.label;
    const inGroup = Array.isArray(option.value) ? optionLabel(option.value as Options, value) : undefined;
    if (inGroup !== undefined) return inGroup;
  }
  return undefined;
}

function dateCell(value: unknown, isZoned: boolean): Cell {
  const text = value instanceof Date ? value.toISOString() : String(value);
  const moment = DateTime.fromISO(text, { zone: 'utc' });
  if (!moment.isValid) return textCell(text);
  if (!isZoned || text.length <= 10) return { type: 'date', text: moment.toISODate() };
  return {
    type: 'date',
    text: moment.setZone(currentTimeZone()).toFormat('yyyy-MM-dd HH:mm:ss', { locale: 'en' }),
  };
}

/** What the grid shows, in a form that a spreadsheet can calculate with. */
export function cellOf(row: Row, { name, config }: UiNode): Cell {
  const value = row[name];
  if (value === null || value === undefined) return textCell('');
  const { dataType, options = [], timezone } = config;
  if (dataType === 'date' || value instanceof Date) return dateCell(value, timezone !== false);

  const isNumeric =
    dataType === 'number' || dataType === 'price' || (typeof value === 'number' && dataType !== 'select');
  if (isNumeric && /^-?\d+(\.\d+)?$/.test(String(value))) return { type: 'number', text: String(value) };
  const labels = [value].flat().map((entry) => optionLabel(options as Options, entry) ?? String(entry));
  return textCell(labels.join(', '));
}
