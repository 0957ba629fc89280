import { db, queryOne, sql } from '#framework/db';
import type { Deps } from '#framework/di';
import { FieldError } from '#framework/error';
import type { Observer } from '#framework/event';
import type { Attribute } from '#modules/Eav/Api/attribute';
import type { AttributeInput } from '#modules/Eav/Api/Attributes';
import { EntityValues } from '#modules/Eav/Api/EntityValues';

interface AttributeChange {
  input: AttributeInput;
  before?: Attribute;
}

/** Keeps an attribute that tells variants apart global, and keeps the options that variants have. */
export default class ProtectAxisChange implements Observer<AttributeChange> {
  static inject = { values: EntityValues };
  constructor(private readonly deps: Deps<typeof ProtectAxisChange>) {}

  async execute({ input, before }: AttributeChange): Promise<void> {
    if (!before || !(await db().configurableAxis.findFirst({ where: { attributeId: before.id } }))) return;
    if ((input.scope ?? 'global') !== 'global') {
      throw new FieldError(
        'scope',
        '"%1" tells variants apart, so its scope must stay global.',
        before.label,
      );
    }

    const kept = new Set((input.options ?? before.options).map(({ id }) => id));
    const removed = before.options.filter(({ id }) => !kept.has(id));
    if (removed.length === 0) return;
    const value = this.deps.values.expression(before, sql`link.child_id`);
    const use = await queryOne<{ sku: string; optionId: string }>(sql`
      SELECT child.sku, ${value} AS "optionId" FROM catalog_product_super_link link
      JOIN catalog_product_super_attribute axis ON axis.product_id = link.parent_id AND axis.attribute_id = ${before.id}
      JOIN catalog_product child ON child.id = link.child_id
      WHERE ${value} = ANY(${removed.map(({ id }) => String(id))}) LIMIT 1`);
    const option = removed.find(({ id }) => String(id) === use?.optionId);
    if (use && option) {
      throw new FieldError(
        'options',
        'The variant %1 has the option "%2", so it cannot be deleted.',
        use.sku,
        option.label,
      );
    }
  }
}
