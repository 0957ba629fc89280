import { z } from 'zod';
import { execute, sql } from '#framework/db';
import { lazy, type Deps } from '#framework/di';
import { FieldError, UserError } from '#framework/error';
import { parseInput } from '#framework/webapi';
import { PRODUCT, type SavedProduct } from '#modules/Catalog/Api/product';
import { Products } from '#modules/Catalog/Api/Products';
import { isSelect, type Attribute } from '#modules/Eav/Api/attribute';
import { Attributes } from '#modules/Eav/Api/Attributes';
import type { SaveHandler as Handler } from '#modules/Eav/Api/EntityHandlers';
import { CONFIGURABLE } from '../Api/configurable';
import FamilyChecker from './FamilyChecker';

const inputSchema = z.object({
  configurable: z
    .object({
      axes: z.array(z.object({ code: z.string(), label: z.string().trim().max(255).nullish() })).optional(),
      childSkus: z.array(z.string()).optional(),
      removedSkus: z.array(z.string()).default([]),
    })
    .prefault({}),
});

interface Change {
  parent: SavedProduct;
  axes?: { attribute_id: number; label: string | null; position: number }[];
  childSkus?: string[];
  removedSkus: string[];
}

function axisAttribute(code: string, attributes: readonly Attribute[]): Attribute {
  const attribute = attributes.find((candidate) => candidate.code === code);
  if (!attribute) throw new FieldError('configurable', 'There is no attribute "%1".', code);
  if (!isSelect(attribute) || attribute.sourceModel || attribute.scope !== 'global') {
    throw new FieldError(
      'configurable',
      '"%1" cannot tell variants apart: only a global dropdown or swatch can.',
      attribute.label,
    );
  }
  return attribute;
}

function changeOf(parent: SavedProduct, attributes: readonly Attribute[]): Change {
  const { configurable: input } = parseInput(inputSchema, parent.extensionAttributes);
  const unlessKept = parent.behavior === 'replace' ? [] : undefined;
  const axes = input.axes?.map(({ code, label }, position) => {
    const attribute = axisAttribute(code, attributes);
    // A label that only repeats the attribute's would hide its translations.
    return { attribute_id: attribute.id, label: label && label !== attribute.label ? label : null, position };
  });
  return {
    parent,
    axes: axes ?? unlessKept,
    childSkus: input.childSkus ?? unlessKept,
    removedSkus: input.removedSkus,
  };
}

export default class SaveHandler implements Handler<SavedProduct> {
  static inject = { attributes: Attributes, products: lazy(Products), families: FamilyChecker };
  constructor(private readonly deps: Deps<typeof SaveHandler>) {}

  async execute(saved: readonly SavedProduct[]): Promise<void> {
    const attributes = await this.deps.attributes.list(PRODUCT);
    const changes: Change[] = [];
    for (const product of saved.filter(({ typeId }) => typeId === CONFIGURABLE)) {
      try {
        changes.push(changeOf(product, attributes));
      } catch (error) {
        if (!(error instanceof UserError)) throw error;
        product.refuse(error);
      }
    }
    const retyped = saved
      .filter(({ typeId, isNew, input }) => !isNew && input.typeId && typeId !== CONFIGURABLE)
      .map(({ id }) => id);
    if (changes.length > 0 || retyped.length > 0) {
      await this.writeAxes(changes, retyped);
      await this.writeLinks(changes, retyped);
    }
    await this.deps.families.check(
      saved,
      changes.map(({ parent }) => parent.id),
    );
  }

  private async writeAxes(changes: readonly Change[], retyped: readonly number[]): Promise<void> {
    const cleared = changes.filter(({ axes }) => axes).map(({ parent }) => parent.id);
    const rows = changes.flatMap(({ parent, axes = [] }) =>
      axes.map((axis) => ({ ...axis, product_id: parent.id })),
    );
    await execute(
      sql`DELETE FROM catalog_product_super_attribute WHERE product_id = ANY(${[...cleared, ...retyped]})`,
    );
    await execute(sql`
      INSERT INTO catalog_product_super_attribute (product_id, attribute_id, label, position)
      SELECT * FROM json_to_recordset(${JSON.stringify(rows)}) AS axis(product_id int, attribute_id int, label text, position int)
      ON CONFLICT DO NOTHING`);
  }

  private async writeLinks(changes: readonly Change[], retyped: readonly number[]): Promise<void> {
    const ids = await this.deps.products.idsBySku(
      changes.flatMap(({ childSkus = [], removedSkus }) => [...childSkus, ...removedSkus]),
    );
    for (const { parent, childSkus } of changes) {
      const unknown = childSkus?.find((sku) => !ids.has(sku));
      if (unknown !== undefined) {
        parent.refuse(new FieldError('configurable', 'The variant "%1" does not exist.', unknown));
      }
    }
    const linksOf = (list: 'childSkus' | 'removedSkus'): string => {
      const links = changes.flatMap((change) =>
        (change[list] ?? []).map((sku) => ({ parent_id: change.parent.id, child_id: ids.get(sku) })),
      );
      return JSON.stringify(links.filter((link) => link.child_id !== undefined));
    };

    const cleared = changes
      .filter(({ parent, childSkus }) => childSkus && parent.behavior !== 'append')
      .map(({ parent }) => parent.id);
    await execute(
      sql`DELETE FROM catalog_product_super_link WHERE parent_id = ANY(${[...cleared, ...retyped]})`,
    );
    await execute(sql`
      INSERT INTO catalog_product_super_link (parent_id, child_id)
      SELECT * FROM json_to_recordset(${linksOf('childSkus')}) AS link(parent_id int, child_id int) ON CONFLICT DO NOTHING`);
    if (changes.every(({ removedSkus }) => removedSkus.length === 0)) return;
    await execute(sql`
      DELETE FROM catalog_product_super_link WHERE (parent_id, child_id) IN (
        SELECT * FROM json_to_recordset(${linksOf('removedSkus')}) AS link(parent_id int, child_id int))`);
  }
}
