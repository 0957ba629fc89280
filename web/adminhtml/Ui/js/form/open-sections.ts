const KEY = 'cerise-open-sections';

const remembered = JSON.parse(sessionStorage.getItem(KEY) ?? '[]') as string[];
sessionStorage.removeItem(KEY);

/** The sections and tabs that were open before a save, so that the form comes back as it was left. */
export default {
  has: (name: string): boolean => remembered.includes(name),
  keep: (names: string[]): void => sessionStorage.setItem(KEY, JSON.stringify(names)),
};
