import { __ } from '#framework/i18n';
import { titleOf, type Titled } from '#modules/Catalog/Api/productChoices';
import type { ProductView } from '#modules/Catalog/Api/ProductViews';
import type { ChoiceField, ChoiceSource } from '../../Api/ChoiceSource';

export default class Downloadable implements ChoiceSource {
  fields({ product }: ProductView): ChoiceField[] {
    const stored = product.extensionAttributes['downloadable'] as
      | { isSoldSeparately: boolean; links: Titled[] }
      | undefined;
    if (!stored?.isSoldSeparately) return [];
    const options = stored.links.map((link) => ({ value: link.id, label: titleOf(link) }));
    return [{ path: ['links'], label: __('Downloads'), input: 'multiselect', isRequired: true, options }];
  }
}
