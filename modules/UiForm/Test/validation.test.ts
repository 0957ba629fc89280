import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import dates from '../../../web/adminhtml/Ui/js/form/locale/dates';
import numbers from '../../../web/adminhtml/Ui/js/form/locale/numbers';
import { standard } from '../Model/standard';

const LANGUAGES = [
  'en-US',
  'en-GB',
  'nl-NL',
  'de-DE',
  'de-CH',
  'fr-FR',
  'ja-JP',
  'ko-KR',
  'hu-HU',
  'bg-BG',
  'ar-SA',
  'fa-IR',
  'th-TH',
  'hi-IN',
];

describe('the standard rules', () => {
  it.each([
    ['required-entry', true, ['a', 0, false, ['a']], ['', '  ', null, undefined, [], ['']]],
    ['checked', true, [true, '1'], [false, '0', '']],
    ['validate-number', true, ['', '-1.5', '.5', 3], ['1,5', '1e3', 'NaN', '0x10', { a: 1 }, true]],
    ['validate-digits', true, ['007'], ['-1', '1.0']],
    ['validate-zero-or-greater', true, ['0'], ['-0.01', 'a']],
    ['validate-greater-than-zero', true, ['0.01'], ['0', '-1']],
    ['validate-number-range', '-5-10', ['-5', '10'], ['-6', '10.1']],
    ['validate-digits-range', '1-', ['99'], ['0', '1.5']],
    ['less-than-equals-to', 0, ['0'], ['1']],
    ['min_text_length', 2, ['', 'ab'], ['a', '🍒']],
    ['max_text_length', 2, ['🍒🍒', null], ['abc', 'ab ']],
    [
      'validate-email',
      true,
      ["o'neil+a@b.example", 'é@bücher.de'],
      ['a@b', 'a b@c.de', 'a..b@c.de', 'a@c.de\nb@c.de'],
    ],
    ['validate-url', true, ['https://example.com/a?b=c'], ['example.com', 'javascript:alert(1)', 'http://']],
    ['validate-code', true, ['a_1'], ['1a', 'a-b']],
    ['validate-identifier', true, ['help/returns.html'], ['A', 'a b', '/a']],
    [
      'validate-date',
      true,
      ['2020-02-29', '2020-05-28T15:00:00.000Z'],
      ['2021-02-29', '28-5-2020', '2020-05-28T25:00'],
    ],
    ['validate-no-html-tags', true, ['a < b > c'], ['<b>']],
  ])('%s accepts and refuses the right values', (name, parameter, good, bad) => {
    const passes = (value: unknown) => standard.rules[name].handler(value, parameter);
    expect(good.filter((value) => !passes(value))).toEqual([]);
    expect(bad.filter(passes)).toEqual([]);
  });
});

describe('a typed date', () => {
  it('is 28 May 2020 when 28-5-2020 is typed in Dutch', () => {
    expect(dates.parseDay('28-5-2020', 'nl-NL')).toBe('2020-05-28');
    expect(dates.formatDay('2020-05-28', 'nl-NL')).toBe('28-5-2020');
  });

  it('is read in the order of the language, and is never rolled over or given a century', () => {
    expect(dates.parseDay('5/6/2020', 'en-US')).toBe('2020-05-06');
    expect(dates.parseDay('5/6/2020', 'en-GB')).toBe('2020-06-05');
    for (const typed of ['28/5/2020', '2/30/2020', '5/6/20']) {
      expect(dates.parseDay(typed, 'en-US')).toBe(typed);
    }
  });

  it.each(LANGUAGES)('reads back as it was shown in %s', (language) => {
    const days = fc.date({ min: new Date('1900-01-01'), max: new Date('2200-01-01'), noInvalidDate: true });
    fc.assert(
      fc.property(days, (moment) => {
        const day = moment.toISOString().slice(0, 10);
        expect(dates.parseDay(dates.formatDay(day, language), language)).toBe(day);
      }),
      { numRuns: 20 },
    );
  });

  it.each([
    ['2020-05-28T17:00:00', 'Europe/Amsterdam', '2020-05-28T15:00:00.000Z'],
    ['2020-03-29T02:30:00', 'Europe/Amsterdam', '2020-03-29T01:30:00.000Z'],
    ['2020-03-29T12:00:00', 'Europe/Amsterdam', '2020-03-29T10:00:00.000Z'],
    ['2020-11-01T01:30:00', 'America/New_York', '2020-11-01T05:30:00.000Z'],
    ['2020-01-01T00:00:00', 'Asia/Kathmandu', '2019-12-31T18:15:00.000Z'],
  ])('with the time %s in %s is %s', (clock, zone, moment) => {
    expect(dates.momentOf(clock, zone).toISOString()).toBe(moment);
  });
});

describe('a typed number', () => {
  it.each([
    ['1,234.5', 'en-US', '1234.5'],
    ['12,50', 'en-US', '12,50'],
    ['12,50', 'nl-NL', '12.50'],
    ['1.234,5', 'nl-NL', '1234.5'],
    ['12.5', 'nl-NL', '12.5'],
    ['0.125', 'nl-NL', '0.125'],
    ['1 234,5', 'fr-FR', '1234.5'],
  ])('%s in %s is %s', (typed, language, number) => {
    expect(numbers.parse(typed, language)).toBe(number);
  });

  it.each(LANGUAGES)('keeps every digit in %s', (language) => {
    const shown = numbers.format('1234567890123456.1250', language, 2);
    expect(numbers.parse(shown, language)).toBe('1234567890123456.125');
  });
});
