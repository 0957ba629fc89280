import type { Observer } from '#framework/event';
import { PRODUCT } from '#modules/Catalog/Api/product';
import type { Attribute } from '#modules/Eav/Api/attribute';
import { queueReindex } from '../Model/ReindexJob';

interface AttributeSaved {
  attribute: Attribute;
  before?: Attribute;
}

/** What the documents hold of an attribute. A new option is in none yet, so only the former ones count. */
function imprint(attribute: Attribute, formerIds: ReadonlySet<number>): string {
  if (!attribute.isSearchable) return '';
  const { searchWeight, input, scope, label, storeLabels } = attribute;
  const options = attribute.options
    .filter(({ id }) => formerIds.has(id))
    .sort((first, second) => first.id - second.id)
    .map((option) => [option.label, option.storeLabels]);
  return JSON.stringify([searchWeight, input, scope, options, input === 'boolean' && [label, storeLabels]]);
}

export default class FollowAttribute implements Observer<AttributeSaved> {
  async execute({ attribute, before }: AttributeSaved): Promise<void> {
    if (attribute.entityType !== PRODUCT || !before) return;
    const formerIds = new Set(before.options.map(({ id }) => id));
    if (imprint(before, formerIds) !== imprint(attribute, formerIds)) await queueReindex();
  }
}
