import type { ProductView } from '#modules/Catalog/Api/ProductViews';
import { storeLabel } from '#modules/Eav/Api/attribute';
import { Variants, type Variant, type VariantAxis } from '../Api/Variants';
import { axesOf, optionIdOf } from './loadedConfigurable';

export default class VariantPresenter extends Variants {
  async of(view: ProductView): Promise<{ axes: VariantAxis[]; variants: Variant[] }> {
    const loadedAxes = axesOf(view.product);
    if (loadedAxes.length === 0) return { axes: [], variants: [] };

    const variants = view.children.map((child): Variant => ({
      ...child,
      isSaleable: child.isSaleable && view.isSaleable,
      optionIds: Object.fromEntries(
        loadedAxes.map((axis) => [axis.attributeId, optionIdOf(child.product, axis)]),
      ),
    }));
    const axes = loadedAxes.map(({ attributeId, code, attribute, shownLabel }) => ({
      attributeId,
      code,
      label: shownLabel,
      input: attribute.input,
      options: attribute.options.flatMap((option) => {
        const having = variants.filter(({ optionIds }) => optionIds[attributeId] === option.id);
        if (having.length === 0) return [];
        return {
          id: option.id,
          label: storeLabel(option),
          swatch: option.swatch,
          isSaleable: having.some(({ isSaleable }) => isSaleable),
        };
      }),
    }));
    return { axes, variants };
  }
}
