import { DateTime } from 'luxon';
import { currentTimeZone } from '#framework/i18n';
import type { AttributeValue } from './attribute';

/** From `from`, up to but not including `to`. A missing end is open. @api */
export interface Period {
  from?: Date;
  to?: Date;
}

function onStoreClock(value: string): DateTime {
  return DateTime.fromISO(value.replace(' ', 'T'), { zone: currentTimeZone() });
}

/** The period between two date or datetime values, in the store's time zone. A last day counts in full. @api */
export function periodBetween(from: AttributeValue | undefined, to: AttributeValue | undefined): Period {
  const period: Period = {};
  if (typeof from === 'string') period.from = onStoreClock(from).toJSDate();
  if (typeof to === 'string') {
    const isWholeDay = !to.includes(':');
    period.to = onStoreClock(to)
      .plus({ days: isWholeDay ? 1 : 0 })
      .toJSDate();
  }
  return period;
}

/** @api */
export function isWithin({ from, to }: Period, moment: Date): boolean {
  return (!from || from <= moment) && (!to || moment < to);
}
