import type { ImportOptions } from '../Api/Importers';
import { readChoice } from '../Api/table';

/** The options that the command line and the admin's form share. @throws UserError */
export function importOptions(textOf: (name: string) => string | undefined): ImportOptions {
  const text = (name: string): string | undefined => textOf(name) || undefined;
  const choice = <T>(name: string, values: Record<string, T>): T | undefined => {
    const given = text(name);
    return given === undefined ? undefined : readChoice(given, Object.entries(values));
  };
  return {
    behavior: choice('behavior', { append: 'append', replace: 'replace', delete: 'delete' } as const),
    dryRun: text('dryRun') !== undefined,
    skipImages: text('skipImages') !== undefined,
    encoding: text('encoding'),
    delimiter: text('delimiter') === 'tab' ? '\t' : text('delimiter'),
    separator: text('separator'),
    sheet: text('sheet'),
    website: text('website'),
    decimal: choice('decimal', { point: '.', comma: ',' } as const),
    dateOrder: choice('dateOrder', { dmy: 'dmy', mdy: 'mdy' } as const),
  };
}
