import type { TranslationFile } from './Registry';

/** The locales whose phrases serve a locale, weakest first: `de_AT` builds on `de_DE`, its language's home. */
export function localeChain(locale: string): string[] {
  const [language = ''] = locale.split('_');
  return [...new Set([`${language}_${language.toUpperCase()}`, locale])];
}

/** A locale's dictionary. The owners, modules and themes, come weakest first. */
export function mergePhrases(
  files: readonly TranslationFile[],
  owners: readonly string[],
  locale: string,
): Map<string, string> {
  const weakestFirst = owners.flatMap((owner) =>
    localeChain(locale).flatMap((code) =>
      files.filter((file) => file.owner === owner && file.locale === code),
    ),
  );
  const rows = weakestFirst.flatMap((file) => Object.entries(file.phrases));
  return new Map(rows.filter(([, translation]) => translation !== ''));
}
