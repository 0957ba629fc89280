import type { ProductView } from '#modules/Catalog/Api/ProductViews';
import type { ChoiceField, ChoiceSource } from '../../Api/ChoiceSource';

export default class Grouped implements ChoiceSource {
  fields({ product, children }: ProductView): ChoiceField[] {
    const stored = product.extensionAttributes['grouped'] as
      | { items: { id: number; qty: number }[] }
      | undefined;
    return (stored?.items ?? []).flatMap(({ id, qty }): ChoiceField[] => {
      const child = children.find((candidate) => candidate.product.id === id);
      if (!child?.isSaleable) return [];
      return [{ path: ['super_group', id], label: child.product.name, input: 'number', initial: qty }];
    });
  }
}
