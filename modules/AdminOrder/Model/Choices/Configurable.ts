import { optional, type Deps } from '#framework/di';
import { __ } from '#framework/i18n';
import type { ProductView } from '#modules/Catalog/Api/ProductViews';
import { Variants } from '#modules/ConfigurableProduct/Api/Variants';
import type { ChoiceField, ChoiceSource } from '../../Api/ChoiceSource';

export default class Configurable implements ChoiceSource {
  static inject = { variants: optional(Variants) };
  constructor(private readonly deps: Deps<typeof Configurable>) {}

  async fields(view: ProductView, keyword: string): Promise<ChoiceField[]> {
    if (!this.deps.variants) return [];
    const { axes, variants } = await this.deps.variants.of(view);
    const sought = variants.find(({ product }) => product.sku.toLowerCase() === keyword.toLowerCase());
    return axes.map(({ attributeId, label, options }) => ({
      path: ['super_attribute', attributeId],
      label,
      input: 'select',
      isRequired: true,
      initial: sought?.optionIds[attributeId],
      options: options.map((option) => ({
        value: option.id,
        label: option.isSaleable ? option.label : __('%1 (out of stock)', option.label),
      })),
    }));
  }
}
