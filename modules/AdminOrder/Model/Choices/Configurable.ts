import { __ } from '#framework/i18n';
import type { ChildView, ProductView } from '#modules/Catalog/Api/ProductViews';
import type { ChoiceField, ChoiceSource } from '../../Api/ChoiceSource';
import { optionalService } from '../optionalService';

interface Variants {
  of(view: ProductView): Promise<{
    axes: {
      attributeId: number;
      label: string;
      options: { id: number; label: string; isSaleable: boolean }[];
    }[];
    variants: (ChildView & { optionIds: Record<number, number> })[];
  }>;
}

export default class Configurable implements ChoiceSource {
  async fields(view: ProductView, keyword: string): Promise<ChoiceField[]> {
    const service = optionalService<Variants>('ConfigurableProduct', 'Variants');
    if (!service) return [];
    const { axes, variants } = await service.of(view);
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
