import { configValue, currentTheme } from '#framework/config';
import { currentContext, findContext, perApplication } from '#framework/context';
import { mergePhrases, themeChain } from '#framework/module';

/** Values for `%1`, `%2`… in order, or one object for `%name`. @api */
export type PhraseArguments = (string | number)[] | [Readonly<Record<string, string | number>>];

/** The phrases of a locale: modules in load order, then the theme's ancestors, then the theme. */
const dictionary = perApplication(({ registry }, locale: string, theme: string) => {
  const owners = [...registry.modules, ...themeChain(registry.themes, theme)];
  return mergePhrases(registry.translations, owners, locale);
});

/** In Magento's spelling, such as `en_US`. @api */
export function currentLocale(): string {
  return currentContext().locale ?? (configValue('general/locale/code') || 'en_US');
}

/** In the spelling of `Intl` and HTML, such as `en-US`. @api */
export function currentLanguageTag(): string {
  return currentLocale().replaceAll('_', '-');
}

/** @api */
export function currentTimeZone(): string {
  return configValue('general/locale/timezone') || 'UTC';
}

/** Translates a phrase and fills its placeholders. The result is text, never markup. @api */
export function __(phrase: string, ...args: PhraseArguments): string {
  const translation = findContext() && dictionary(currentLocale(), currentTheme()).get(phrase);
  return fillPlaceholders(translation || phrase, args);
}

function fillPlaceholders(phrase: string, args: PhraseArguments): string {
  if (args.length === 0) return phrase;
  const [first] = args;
  if (typeof first === 'object') {
    return phrase.replace(/%([A-Za-z]\w*)/g, (placeholder, name: string) =>
      Object.hasOwn(first, name) ? String(first[name]) : placeholder,
    );
  }
  return phrase.replace(/%(\d+)/g, (placeholder, position: string) =>
    String(args[Number(position) - 1] ?? placeholder),
  );
}
