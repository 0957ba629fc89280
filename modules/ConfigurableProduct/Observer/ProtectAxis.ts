import { db } from '#framework/db';
import { UserError } from '#framework/error';
import type { Observer } from '#framework/event';
import type { Attribute } from '#modules/Eav/Api/attribute';

export default class ProtectAxis implements Observer<{ attribute: Attribute }> {
  async execute({ attribute }: { attribute: Attribute }): Promise<void> {
    const count = await db().configurableAxis.count({ where: { attributeId: attribute.id } });
    if (count > 0) {
      throw new UserError(
        '"%1" tells apart the variants of %2 product(s), so it cannot be deleted.',
        attribute.label,
        count,
      );
    }
  }
}
