import type { LoadResult } from './load';

export function figure(value: number): string {
  return value.toLocaleString('en-US', { maximumFractionDigits: value < 100 ? 1 : 0 });
}

export function rate({ perSecond, failures, firstFailure }: LoadResult): string {
  if (failures === 0) return figure(perSecond);
  console.error(`${failures} failures. The first: ${firstFailure}`);
  return `${figure(perSecond)} (${failures} failed)`;
}

/** Prints the head of a Markdown table. */
export function startTable(...headings: string[]): void {
  console.log('');
  printRow(...headings);
  console.log(`|${'---|'.repeat(headings.length)}`);
}

export function printRow(...cells: string[]): void {
  console.log(`| ${cells.join(' | ')} |`);
}
