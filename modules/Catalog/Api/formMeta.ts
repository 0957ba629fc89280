import { metaNode, type Meta, type MetaNode, type UiConfig } from '#framework/ui-component';

/** @api */
export const REQUIRED = { 'required-entry': true } as const;

/** With `half`, two share a line of a card. @api */
export function field(formElement: string, { half, ...config }: UiConfig = {}): MetaNode {
  const width = half ? { additionalClasses: '_half' } : {};
  return metaNode({ componentType: 'field', formElement, ...width, ...config });
}

/** A card of a form. @api */
export function section(config: UiConfig, children: Meta): MetaNode {
  return metaNode({ componentType: 'fieldset', additionalClasses: 'catalog-section', ...config }, children);
}

/** A `dynamicRows` whose rows have these fields. @api */
export function rows(config: UiConfig, fields: Meta): MetaNode {
  const record = metaNode({ componentType: 'container' }, fields);
  return metaNode({ componentType: 'dynamicRows', ...config }, { record });
}
