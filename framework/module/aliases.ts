import { BASE_THEME } from './Registry';

/** Magento modules whose counterpart has another name. Every other `Magento_X` is `Cerise_X`. */
const RENAMED_MODULES: Readonly<Record<string, string>> = {
  CatalogInventory: 'Inventory',
};

const BASE_THEME_ALIASES = ['Magento/blank', 'Magento/luma', 'Magento/backend'];

function counterpart(name: string): string {
  return RENAMED_MODULES[name] ?? name;
}

/** Gives a module, template, AMD or ACL id its Cerise spelling. */
export function canonicalId(id: string): string {
  return id.replace(/^Magento_([A-Za-z0-9]+)/, (_match, name: string) => `Cerise_${counterpart(name)}`);
}

/** Every `Magento_X` that stands for a module. */
export function magentoNames(module: string): string[] {
  const [vendor, name = ''] = module.split('_');
  const formerNames = Object.keys(RENAMED_MODULES).filter((former) => RENAMED_MODULES[former] === name);
  return vendor === 'Cerise' ? [name, ...formerNames].map((former) => `Magento_${former}`) : [];
}

export function canonicalClassName(className: string): string {
  return className
    .trim()
    .replace(/^\\/, '')
    .replace(/^Magento\\([A-Za-z0-9]+)/, (_match, name: string) => `Cerise\\${counterpart(name)}`);
}

export function canonicalThemeId(id: string): string {
  return BASE_THEME_ALIASES.includes(id) ? BASE_THEME : id;
}

/** `Acme\Blog\Block\Post` belongs to `Acme_Blog`. */
export function moduleOfClass(className: string): string {
  return className.split('\\').slice(0, 2).join('_');
}
