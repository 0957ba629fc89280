import { db } from '#framework/db';
import { UserError } from '#framework/error';
import type { Observer } from '#framework/event';
import type { AttributeSet } from '#modules/Eav/Api/AttributeSets';

export default class ProtectAttributeSet implements Observer<{ set: AttributeSet }> {
  async execute({ set }: { set: AttributeSet }): Promise<void> {
    const count = await db().catalogProduct.count({ where: { attributeSetId: set.id } });
    if (count > 0) {
      throw new UserError(
        '"%1" is the set of %2 product(s). Move them to another set first.',
        set.name,
        count,
      );
    }
  }
}
