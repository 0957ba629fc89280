import { expirePageAt } from '#framework/cache';
import { isWithin, type Period } from '#modules/Eav/Api/dates';

export function expirePageAtNext(moments: readonly (Date | undefined)[], now: Date): void {
  for (const moment of moments) if (moment && moment > now) expirePageAt(moment);
}

/** Also ends the page's life in the cache when the answer changes. */
export function isNewAt(period: Period, now: Date): boolean {
  expirePageAtNext([period.from, period.to], now);
  return Boolean(period.from ?? period.to) && isWithin(period, now);
}
