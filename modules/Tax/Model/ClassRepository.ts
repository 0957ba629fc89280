import { cachedValue } from '#framework/cache';
import { db, query, queryOne, sql } from '#framework/db';
import { FieldError, NotFoundError, UserError } from '#framework/error';
import { __ } from '#framework/i18n';
import { parseInput, searchTable, type SearchCriteria, type SearchResults } from '#framework/webapi';
import { PRODUCT } from '#modules/Catalog/Api/product';
import { TaxClasses, taxClassSchema, type TaxClass, type TaxClassInput } from '../Api/TaxClasses';
import { changeTaxes, TAX_TAG } from './storage';
import { CLASSES } from './tables';

/** New products and customer groups get these. */
const DEFAULT_CLASS_IDS = [2, 3];

const allClasses = cachedValue([TAX_TAG], () =>
  query<TaxClass>(sql`SELECT ${CLASSES.columns} FROM tax_class ORDER BY class_name`),
);

async function userOf(id: number): Promise<string | undefined> {
  const users = await queryOne<Record<'rule' | 'group' | 'sku' | 'setting', string | null>>(sql`
    SELECT
      (SELECT min(code) FROM tax_rule WHERE ${id} = ANY(customer_tax_class_ids || product_tax_class_ids)) AS rule,
      (SELECT min(code) FROM customer_group WHERE tax_class_id = ${id}) AS "group",
      (SELECT sku FROM eav_value JOIN catalog_product ON id = entity_id
        WHERE entity_type = ${PRODUCT} AND data ->> 'tax_class_id' = ${String(id)} LIMIT 1) AS sku,
      (SELECT min(path) FROM core_config_data WHERE path LIKE 'tax/classes/%' AND value = ${String(id)}) AS setting`);
  if (users?.rule) return __('the tax rule "%1"', users.rule);
  if (users?.group) return __('the customer group "%1"', users.group);
  if (users?.sku) return __('the product "%1"', users.sku);
  return users?.setting ? __('the setting "%1"', users.setting) : undefined;
}

export default class ClassRepository extends TaxClasses {
  async list(type: TaxClass['classType']): Promise<TaxClass[]> {
    return (await allClasses()).filter(({ classType }) => classType === type);
  }

  async get(id: number): Promise<TaxClass> {
    const found = (await allClasses()).find(({ classId }) => classId === id);
    if (!found) throw new NotFoundError('There is no tax class with the id %1.', id);
    return found;
  }

  getList(criteria: SearchCriteria = {}): Promise<SearchResults<TaxClass>> {
    return searchTable(CLASSES, criteria);
  }

  save(input: TaxClassInput, id = input.classId): Promise<number> {
    const { className, classType } = parseInput(taxClassSchema, input);
    return changeTaxes(async () => {
      if (id && (await this.get(id)).classType !== classType) {
        throw new FieldError('classType', 'The type of a tax class cannot be changed.');
      }
      const others = (await this.list(classType)).filter(({ classId }) => classId !== id);
      if (others.some((other) => other.className.toLowerCase() === className.toLowerCase())) {
        throw new FieldError('className', 'There is already a tax class named "%1".', className);
      }
      const data = { className, classType };
      const table = db().taxClass;
      return (await (id ? table.update({ where: { classId: id }, data }) : table.create({ data }))).classId;
    });
  }

  deleteById(classId: number): Promise<boolean> {
    return changeTaxes(async () => {
      const { className } = await this.get(classId);
      if (DEFAULT_CLASS_IDS.includes(classId)) {
        throw new UserError('"%1" is a default tax class. It can be renamed, but not deleted.', className);
      }
      const user = await userOf(classId);
      if (user) throw new UserError('The tax class "%1" is used by %2.', className, user);
      await db().taxClass.delete({ where: { classId } });
      return true;
    });
  }
}
