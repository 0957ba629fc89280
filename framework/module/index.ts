export { canonicalClassName, canonicalId, canonicalThemeId, magentoNames, moduleOfClass } from './aliases';
export { themeChain, visibleFiles } from './fallback';
export { BASE_THEME, etcRoots } from './Registry';
export type * from './Registry';
export { localeChain, mergePhrases } from './phrases';
