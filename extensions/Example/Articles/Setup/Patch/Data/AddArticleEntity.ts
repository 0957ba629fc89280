import type { Deps } from 'cerise-commerce/framework/di';
import type { DataPatch } from 'cerise-commerce/framework/setup';
import { Attributes, type AttributeInput } from 'cerise-commerce/modules/Eav/Api/Attributes';
import { ARTICLE } from '../../../Model/Articles';

const ATTRIBUTES: Omit<AttributeInput, 'entityType'>[] = [
  { code: 'name', label: 'Name', scope: 'store', isRequired: true },
  { code: 'summary', label: 'Summary', input: 'textarea', scope: 'store' },
  { code: 'topic', label: 'Topic', input: 'select', sourceModel: 'Example\\Articles\\Model\\Source\\Topics' },
];

export default class AddArticleEntity implements DataPatch {
  static inject = { attributes: Attributes };
  constructor(private readonly deps: Deps<typeof AddArticleEntity>) {}

  async apply(): Promise<void> {
    await this.deps.attributes.addEntityType(ARTICLE, 'Article');
    for (const attribute of ATTRIBUTES) {
      await this.deps.attributes.save({ ...attribute, entityType: ARTICLE });
    }
  }
}
