import type { Deps } from '#framework/di';
import { applyAttributesTo, PRICE_ATTRIBUTES } from '#modules/Catalog/Api/applyAttributesTo';
import { Attributes } from '#modules/Eav/Api/Attributes';
import { BUNDLE } from '../../../Api/bundle';

export default class ApplyAttributesToBundles {
  static inject = { attributes: Attributes };
  constructor(private readonly deps: Deps<typeof ApplyAttributesToBundles>) {}

  apply(): Promise<void> {
    return applyAttributesTo(this.deps.attributes, BUNDLE, [...PRICE_ATTRIBUTES, 'weight']);
  }
}
