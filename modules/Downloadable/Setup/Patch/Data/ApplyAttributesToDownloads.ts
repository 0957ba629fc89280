import type { Deps } from '#framework/di';
import { applyAttributesTo, PRICE_ATTRIBUTES } from '#modules/Catalog/Api/applyAttributesTo';
import { Attributes } from '#modules/Eav/Api/Attributes';
import { DOWNLOADABLE } from '../../../Api/downloadable';

export default class ApplyAttributesToDownloads {
  static inject = { attributes: Attributes };
  constructor(private readonly deps: Deps<typeof ApplyAttributesToDownloads>) {}

  apply(): Promise<void> {
    return applyAttributesTo(this.deps.attributes, DOWNLOADABLE, PRICE_ATTRIBUTES);
  }
}
