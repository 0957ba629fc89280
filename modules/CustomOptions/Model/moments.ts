import { z } from 'zod';
import { formatDate } from '#framework/i18n';

const FORMS = {
  date: { schema: z.iso.date(), style: { dateStyle: 'medium' } },
  time: { schema: z.iso.time({ precision: -1 }), style: { timeStyle: 'short' } },
  date_time: {
    schema: z.iso.datetime({ local: true, precision: -1 }),
    style: { dateStyle: 'medium', timeStyle: 'short' },
  },
} as const;

export type MomentType = keyof typeof FORMS;

export function isMoment(type: string): type is MomentType {
  return Object.hasOwn(FORMS, type);
}

/**
 * Reads what a browser's input gives, or the `2030-05-28 17:30:00` that REST clients send for all three types.
 * It is a reading of the shopper's own clock, so it belongs to no time zone.
 */
export function readMoment(type: MomentType, given: string): { value: string; text: string } | undefined {
  const [, day = '', time = ''] = /^(\d{4}-\d\d-\d\d)?[ T]?(?:(\d\d:\d\d)(?::\d\d)?)?$/.exec(given) ?? [];
  const value = { date: day, time, date_time: `${day}T${time}` }[type];
  const { schema, style } = FORMS[type];
  if (!schema.safeParse(value).success) return undefined;
  const moment = new Date(`${type === 'time' ? '2000-01-01' : day}T${type === 'date' ? '00:00' : time}Z`);
  return { value, text: formatDate(moment, { ...style, timeZone: 'UTC' }) };
}
