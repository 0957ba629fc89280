type Part = 'year' | 'month' | 'day';

const ISO_DAY = /^(\d{4})-(\d\d)-(\d\d)$/;
const DAY_MS = 86_400_000;
const PLACEHOLDERS: Record<string, string> = { year: 'yyyy', month: 'mm', day: 'dd' };

function dayFormat(language: string): Intl.DateTimeFormat {
  const digits = { year: 'numeric', month: 'numeric', day: 'numeric' } as const;
  return new Intl.DateTimeFormat(language, {
    ...digits,
    timeZone: 'UTC',
    calendar: 'gregory',
    numberingSystem: 'latn',
  });
}

function isRealDay(day: string): boolean {
  const moment = new Date(`${day}T00:00:00Z`);
  return ISO_DAY.test(day) && !Number.isNaN(moment.getTime()) && moment.toISOString().startsWith(day);
}

/** `2020-05-28` as the language writes it. Anything else comes back as it is. */
function formatDay(day: string, language: string): string {
  return isRealDay(day) ? dayFormat(language).format(new Date(`${day}T00:00:00Z`)) : day;
}

/** A day typed in the language's order, or year first, as `2020-05-28`. Anything else comes back as it is. */
function parseDay(typed: string, language: string): string {
  const text = typed.trim();
  const numbers = /\p{L}/u.test(text.replace(/\s*г\.$/, '')) ? [] : (text.match(/\d+/g) ?? []);
  if (numbers.length !== 3) return text;
  const ownOrder = dayFormat(language)
    .formatToParts()
    .map((part) => part.type)
    .filter((type) => type in PLACEHOLDERS);
  const order = numbers[0]?.length === 4 ? ['year', 'month', 'day'] : ownOrder;
  const part = (type: Part): string => (numbers[order.indexOf(type)] ?? '').padStart(2, '0');
  const day = `${part('year')}-${part('month')}-${part('day')}`;
  return isRealDay(day) ? day : text;
}

/** Such as `dd-mm-yyyy`. */
function pattern(language: string): string {
  const parts = dayFormat(language).formatToParts();
  return parts.map((part) => PLACEHOLDERS[part.type] ?? part.value).join('');
}

/** What the clocks of a time zone show at a moment, as `2020-05-28T17:00:00`. */
function wallClock(moment: Date, timeZone: string): string {
  // Swedish writes dates and times as ISO 8601 does.
  const format = new Intl.DateTimeFormat('sv', { dateStyle: 'short', timeStyle: 'medium', timeZone });
  return format.format(moment).replace(' ', 'T');
}

/** The moment at which a zone's clocks show `clock`. A repeated hour is its first; a skipped one moves on. */
function momentOf(clock: string, timeZone: string): Date {
  const shown = (time: number): number => Date.parse(`${wallClock(new Date(time), timeZone)}Z`);
  const wanted = Date.parse(`${clock}Z`);
  const byOffsetAt = (time: number): number => wanted - (shown(time) - time);
  const early = byOffsetAt(wanted - DAY_MS);
  const late = byOffsetAt(wanted + DAY_MS);
  return new Date(shown(early) !== wanted && shown(late) === wanted ? late : early);
}

export default { formatDay, isRealDay, momentOf, parseDay, pattern, wallClock };
