export { formatDate, formatNumber } from './format';
export { __, currentLanguageTag, currentLocale, currentTimeZone, dictionary } from './translate';
export type { PhraseArguments } from './translate';
