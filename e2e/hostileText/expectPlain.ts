import type { Page } from '@playwright/test';
import { parse } from 'csv-parse/sync';
import { getDocumentProxy } from 'unpdf';
import { expect } from '#testing/playwright';
import { hostile } from '../../integration/support/hostileText';

/** One run names every place that fails. */
const softly = expect.configure({ soft: true });

const squeezed = (text: string) => text.replace(/\s/g, '').toLowerCase();

function missingFrom(text: string, fields: string[]): string[] {
  const whole = squeezed(text);
  return fields.filter((field) => !whole.includes(squeezed(hostile(field))));
}

/** What a person can read on the page, also in its fields, its picture descriptions and its head. */
function readableText(): string {
  const body = document.body.cloneNode(true) as HTMLElement;
  for (const script of body.querySelectorAll('script')) script.remove();
  const values = [...document.querySelectorAll<HTMLInputElement>('input, textarea')].map(
    ({ value }) => value,
  );
  const described = [...document.querySelectorAll('[alt], meta[content]')].map(
    (element) => element.getAttribute('alt') ?? element.getAttribute('content'),
  );
  return [document.title, body.textContent, ...values, ...described].join('\n');
}

/** Each field is on the page letter for letter, and no field has become an element or a result. */
export async function expectPlain(page: Page, fields: string[]): Promise<void> {
  const missing = async () => missingFrom(await page.evaluate(readableText), fields);
  await softly.poll(missing, { message: page.url(), timeout: 20_000, intervals: [100] }).toEqual([]);
  softly(await page.locator('x-y').count(), page.url()).toBe(0);
  softly(await page.evaluate(readableText), page.url()).not.toMatch(/>1337|&lt;x-y/);
}

/** A table is read column by column, so that a cell of several lines stays whole. */
export async function expectPlainPdf(bytes: Buffer, fields: string[]): Promise<void> {
  const pdf = await getDocumentProxy(new Uint8Array(bytes));
  const columns = new Map<number, string>();
  for (let number = 1; number <= pdf.numPages; number++) {
    const { items } = await (await pdf.getPage(number)).getTextContent();
    for (const item of items.filter((item) => 'str' in item)) {
      const left = Math.round(item.transform[4]);
      columns.set(left, (columns.get(left) ?? '') + item.str);
    }
  }
  softly(missingFrom([...columns.values()].join('\n'), fields)).toEqual([]);
}

export function expectPlainCsv(bytes: Buffer, fields: string[]): void {
  const cells = parse(bytes, { bom: true }).flat();
  softly(cells.filter((cell) => /^\s*=/.test(cell))).toEqual([]);
  softly(missingFrom(cells.join('\n'), fields)).toEqual([]);
}

export function expectPlainJson(bytes: Buffer, fields: string[]): void {
  const values: unknown[] = [];
  JSON.parse(String(bytes), (_key, value) => (typeof value === 'string' ? values.push(value) : value));
  softly(missingFrom(values.join('\n'), fields)).toEqual([]);
}
