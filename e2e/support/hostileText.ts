import type { Page } from '@playwright/test';
import { parse } from 'csv-parse/sync';
import { extractText } from 'unpdf';
import { expect } from '#testing/playwright';

/** A formula, both quotes, markup, a template, a directive and two placeholders. */
const HOSTILE = `=1+1"'></script><x-y>\${ 7*191 }{{config}}$&%1`;

/** The text for one field. It ends in the field's name, so that a failure says which one it was. */
export const hostile = (field: string) => `${HOSTILE} ${field}`;

export const hostileFields = (...fields: string[]) =>
  Object.fromEntries(fields.map((field) => [field, hostile(field)]));

/** One run names every place that fails. */
const softly = expect.configure({ soft: true });

const squeezed = (text: string) => text.replace(/\s/g, '').toLowerCase();

function missingFrom(text: string, fields: string[]): string[] {
  const whole = squeezed(text);
  return fields.filter((field) => !whole.includes(squeezed(hostile(field))));
}

/** What a person can read on the page, also in its fields and its picture descriptions. */
function readableText(): string {
  const body = document.body.cloneNode(true) as HTMLElement;
  for (const script of body.querySelectorAll('script')) script.remove();
  const values = [...document.querySelectorAll<HTMLInputElement>('input, textarea')].map(
    ({ value }) => value,
  );
  return [document.title, body.textContent, ...values].join('\n');
}

/** Each field is on the page letter for letter, and no field has become an element or a result. */
export async function expectPlain(page: Page, fields: string[]): Promise<void> {
  const missing = async () => missingFrom(await page.evaluate(readableText), fields);
  await softly.poll(missing, { message: page.url(), timeout: 8000 }).toEqual([]);
  softly(await page.locator('x-y').count(), page.url()).toBe(0);
  softly(await page.evaluate(readableText), page.url()).not.toMatch(/>1337|&lt;x-y/);
}

export async function expectPlainPdf(bytes: Buffer, fields: string[]): Promise<void> {
  const { text } = await extractText(new Uint8Array(bytes), { mergePages: true });
  softly(missingFrom(text, fields)).toEqual([]);
}

export function expectPlainCsv(bytes: Buffer, fields: string[]): void {
  const cells = parse(bytes, { bom: true }).flat();
  softly(cells.filter((cell) => /^\s*=/.test(cell))).toEqual([]);
  softly(missingFrom(cells.join('\n'), fields)).toEqual([]);
}
