import type { Observer } from '#framework/event';
import { PRODUCT } from '#modules/Catalog/Api/product';
import type { Attribute } from '#modules/Eav/Api/attribute';
import { queueReindex } from '../Model/ReindexJob';

export default class ForgetAttribute implements Observer<{ attribute: Attribute }> {
  async execute({ attribute }: { attribute: Attribute }): Promise<void> {
    if (attribute.entityType === PRODUCT && attribute.isSearchable) await queueReindex();
  }
}
