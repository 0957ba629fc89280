import { sql, type Sql } from '#framework/db';
import type { Deps } from '#framework/di';
import { __ } from '#framework/i18n';
import { Categories } from '#modules/Catalog/Api/Categories';
import { PRODUCT, type Product as CatalogProduct } from '#modules/Catalog/Api/product';
import { hasOptions, type Attribute } from '#modules/Eav/Api/attribute';
import { Attributes } from '#modules/Eav/Api/Attributes';
import { EntityValues } from '#modules/Eav/Api/EntityValues';
import { comparison, listOf, positiveSql, splitOperator } from '../../Api/compare';
import type { Condition, ConditionField, ConditionType, Test } from '../../Api/condition';
import type { ProductFamily } from '../../Api/ProductConditions';

const CATEGORY_IDS = 'category_ids';
const ALWAYS_OFFERED = new Set(['name', 'price', 'special_price', 'weight']);

function inputOf(attribute: Attribute): ConditionField['input'] {
  if (hasOptions(attribute)) return 'choice';
  if (['price', 'weight', 'number'].includes(attribute.input)) return 'number';
  if (attribute.input === 'boolean') return 'flag';
  return attribute.input.startsWith('date') ? 'date' : 'text';
}

/** A merchant's own lists and switches need no setting first. */
function isOffered(attribute: Attribute): boolean {
  const isOwnChoice = !attribute.isSystem && ['choice', 'flag'].includes(inputOf(attribute));
  return attribute.isUsedForPromoRules || isOwnChoice || ALWAYS_OFFERED.has(attribute.code);
}

function valuesOf(product: CatalogProduct, code: string): unknown {
  if (code === 'sku') return product.sku;
  if (code === CATEGORY_IDS) return product.categories.map(({ categoryId }) => categoryId);
  return product.attributes[code];
}

/** A switch that was never set is off, so "no" means that no member says yes. */
function flagAsText({ value }: Condition): Condition {
  return { type: 'product', operator: value === '1' ? '==' : '!=', value: 'true' };
}

export default class Product implements ConditionType<ProductFamily> {
  static inject = { attributes: Attributes, values: EntityValues, categories: Categories };
  constructor(private readonly deps: Deps<typeof Product>) {}

  async fields(): Promise<ConditionField[]> {
    const group = __('Product');
    const attributes = (await this.deps.attributes.list(PRODUCT)).filter(isOffered);
    const own = await Promise.all(attributes.map((attribute) => this.fieldOf(attribute, group)));
    return [
      { attribute: CATEGORY_IDS, label: __('Category'), group, input: 'choice', options: await this.tree() },
      { attribute: 'sku', label: __('SKU'), group, input: 'text' },
      ...own.sort((first, second) => first.label.localeCompare(second.label)),
    ];
  }

  async compile(condition: Condition, field: ConditionField): Promise<Test<ProductFamily>> {
    const test = comparison(await this.spelledOut(condition, field), field);
    return (family) => test(family.flatMap((product) => valuesOf(product, field.attribute)));
  }

  async toSql(given: Condition, field: ConditionField, id: Sql): Promise<Sql> {
    const condition = await this.spelledOut(given, field);
    const passes = positiveSql(condition, field.input, await this.expression(field.attribute));
    const isMet = sql`EXISTS (
      SELECT 1 FROM (SELECT ${id} AS id UNION ALL SELECT child_id FROM catalog_product_relation WHERE parent_id = ${id}) member
      WHERE ${passes})`;
    return splitOperator(condition.operator).isNegated ? sql`NOT ${isMet}` : isMet;
  }

  private async expression(code: string): Promise<Sql> {
    if (code === 'sku') return sql`(SELECT sku FROM catalog_product WHERE id = member.id)`;
    if (code === CATEGORY_IDS) {
      return sql`(SELECT string_agg(category_id::text, ',') FROM catalog_category_product WHERE product_id = member.id)`;
    }
    return this.deps.values.expression(await this.deps.attributes.get(PRODUCT, code), sql`member.id`);
  }

  /** A category stands for its descendants too. */
  private async spelledOut(condition: Condition, field: ConditionField): Promise<Condition> {
    if (field.input === 'flag') return flagAsText(condition);
    if (field.attribute !== CATEGORY_IDS) return condition;
    const chosen = new Set(listOf(condition.value).map(Number));
    const nodes = [...(await this.deps.categories.nodes()).values()];
    const branches = nodes.filter(({ path }) => path.some((id) => chosen.has(id)));
    return { ...condition, value: branches.map(({ id }) => id).join(',') };
  }

  private async tree(): Promise<ConditionField['options']> {
    const nodes = await this.deps.categories.nodes();
    const options = [...nodes.values()]
      .filter(({ level }) => level > 0)
      .map(({ id, path, level }) => {
        const names = path.slice(level === 1 ? 1 : 2).map((step) => nodes.get(step)?.name);
        return { value: String(id), label: names.join(' / ') };
      });
    return options.sort((first, second) => first.label.localeCompare(second.label));
  }

  private async fieldOf(attribute: Attribute, group: string): Promise<ConditionField> {
    const choices = hasOptions(attribute) ? await this.deps.attributes.choices(attribute) : undefined;
    return {
      attribute: attribute.code,
      label: attribute.label,
      group,
      input: inputOf(attribute),
      options: choices?.map(({ value, label }) => ({ value: String(value), label })),
    };
  }
}
