import { createElement, type ComponentType, type ReactNode } from 'react';
import { currentTheme, currentViewArea } from '#framework/config';
import { perApplication } from '#framework/context';
import { canonicalId, themeChain, visibleFiles } from '#framework/module';
import type { TemplateFile, ViewArea, ViewFile } from '#framework/module';
import { didYouMean } from '#framework/xml';
import { renderMarkup } from './markup';

/** `Magento_Catalog::a/b.phtml` is `Cerise_Catalog::a/b`. An id with no module takes `defaultModule`. */
export function canonicalTemplateId(id: string, defaultModule = ''): string {
  const qualified = id.includes('::') ? id : `${defaultModule}::${id}`;
  return canonicalId(qualified).replace(/\.(phtml|tsx)$/, '');
}

export function templateIdOf(file: Pick<ViewFile, 'module' | 'path'>): string {
  return canonicalTemplateId(file.path, file.module);
}

const templatesOf = perApplication(({ registry }, area: ViewArea, theme: string) => {
  const visible = visibleFiles(registry.templates, area, themeChain(registry.themes, theme));
  return new Map(visible.map((file) => [templateIdOf(file), file]));
});

const idsByComponent = perApplication(({ registry }) => {
  const originals = registry.templates.filter((file) => file.theme === undefined);
  return new Map(originals.map((file) => [file.component, templateIdOf(file)]));
});

/** The file that a canonical id resolves to in the current area and theme. */
export function findTemplate(id: string): TemplateFile {
  const templates = templatesOf(currentViewArea(), currentTheme());
  const file = templates.get(id);
  if (!file) throw new Error(`There is no template "${id}".${didYouMean(id, templates.keys())}`);
  if (!file.component) throw new Error(`${file.file} must export its template as the default.`);
  return file;
}

/** Renders a template outside any layout, as a mail does. The current theme may override it. @api */
export function renderTemplate(id: string, props: object): string {
  const component = findTemplate(canonicalTemplateId(id)).component as ComponentType<object>;
  return renderMarkup(createElement(component, props));
}

/**
 * Lets themes override a template that another template uses directly.
 * @example const Card = themed(ProductCard);
 * @api
 */
export function themed<Props extends object>(original: ComponentType<Props>): (props: Props) => ReactNode {
  return (props) => {
    const id = idsByComponent().get(original);
    const current = id && templatesOf(currentViewArea(), currentTheme()).get(id);
    return createElement(current ? (current.component as ComponentType<Props>) : original, props);
  };
}
