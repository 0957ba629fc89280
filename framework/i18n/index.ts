export { formatDate, formatNumber } from './format';
export { __, currentLanguageTag, currentLocale, currentTimeZone } from './translate';
export type { PhraseArguments } from './translate';
