import type { Deps } from '#framework/di';
import type { Observer } from '#framework/event';
import type { Attribute } from '#modules/Eav/Api/attribute';
import { CATEGORY } from '../Api/Categories';
import { PRODUCT } from '../Api/product';
import Rebuilder from '../Model/Indexer/Rebuilder';

interface AttributeSaved {
  attribute: Attribute;
  before?: Attribute;
}

/** A new scope drops the overrides of the former one, which the index and the addresses were built with. */
export default class FollowScope implements Observer<AttributeSaved> {
  static inject = { rebuilder: Rebuilder };
  constructor(private readonly deps: Deps<typeof FollowScope>) {}

  async execute({ attribute, before }: AttributeSaved): Promise<void> {
    if (attribute.entityType !== PRODUCT && attribute.entityType !== CATEGORY) return;
    if (!before || before.scope === 'global' || before.scope === attribute.scope) return;
    await this.deps.rebuilder.execute();
  }
}
