import { query, sql } from '#framework/db';
import type { Deps } from '#framework/di';
import { PRODUCT, STATUS } from '#modules/Catalog/Api/product';
import { hasOptions, type Attribute, type AttributeValue } from '#modules/Eav/Api/attribute';
import { Attributes } from '#modules/Eav/Api/Attributes';
import { EntityValues } from '#modules/Eav/Api/EntityValues';
import type { ExportRow } from '#modules/ImportExport/Api/Exporters';
import { EMPTY_VALUE } from '#modules/ImportExport/Api/table';
import { Stores } from '#modules/Store/Api/Stores';
import { cellText } from '../../Api/cellText';
import type { ProductCells } from '../../Api/productColumns';
import { columnOf } from '../magentoColumns';
import { optionLabels, type OptionLabels } from '../optionLabels';

const NUMBER_INPUTS = ['price', 'weight', 'number'];

function cellOf(
  attribute: Attribute,
  value: NonNullable<AttributeValue>,
  labels: OptionLabels,
): ExportRow[string] {
  const { code, input, isSystem } = attribute;
  if (code === 'status') return value === STATUS.enabled;
  if (input === 'boolean') return value ? 'Yes' : 'No';
  if (input === 'texteditor') return String(value);
  // A bar would make a shop that lacks the attribute take the value for a list.
  if (!hasOptions(attribute)) return cellText(String(value), isSystem ? '' : '|');
  const chosen = [value].flat().map((option) => cellText(labels(code, option), '|'));
  return chosen.filter(Boolean).sort().join('|');
}

/** Exports attribute values: a column for each system attribute, and for each other one that has a value. */
export default class AttributeCells {
  static inject = { attributes: Attributes, values: EntityValues, stores: Stores };
  constructor(private readonly deps: Deps<typeof AttributeCells>) {}

  async open(): Promise<ProductCells> {
    const attributes = await this.exported();
    const byCode = new Map(
      attributes.map((attribute) => [attribute.code, { attribute, column: columnOf(attribute.code) }]),
    );
    const labels = await optionLabels(this.deps.attributes);
    const stores = await this.deps.stores.list();
    const numeric = attributes.filter(({ input }) => NUMBER_INPUTS.includes(input));
    // An empty cell would give a new product the default value.
    const defaulted = attributes.filter(
      (one) => one.isSystem && !one.isRequired && one.defaultValue !== null,
    );

    return {
      columns: attributes.map(({ code }) => columnOf(code)),
      numberColumns: numeric.map(({ code }) => columnOf(code)),
      begin: async (products) => {
        const scoped = await this.deps.values.readScopes(
          PRODUCT,
          products.map(({ id }) => id),
        );
        return ({ id, typeId }, rowOf) => {
          const write = (storeId: number, values: Record<string, AttributeValue> = {}): void => {
            for (const [code, value] of Object.entries(values)) {
              const { attribute, column = '' } = byCode.get(code) ?? {};
              if (!attribute || (value === null && storeId === 0)) continue;
              rowOf(storeId)[column] = value === null ? EMPTY_VALUE : cellOf(attribute, value, labels);
            }
          };
          const own = scoped.get(id);
          write(0, own?.default);
          for (const store of stores) {
            write(store.id, { ...own?.websites[store.websiteId], ...own?.stores[store.id] });
          }
          for (const { code, applyTo } of defaulted) {
            if (applyTo.length === 0 || applyTo.includes(typeId)) rowOf()[columnOf(code)] ??= EMPTY_VALUE;
          }
        };
      },
    };
  }

  private async exported(): Promise<Attribute[]> {
    const all = (await this.deps.attributes.list(PRODUCT)).filter(({ input }) => input !== 'media_image');
    const system = all.filter(({ isSystem }) => isSystem).sort((one, other) => one.id - other.id);
    const rows = await query<{ code: string }>(sql`
      SELECT DISTINCT jsonb_object_keys(jsonb_strip_nulls(data - ${system.map(({ code }) => code)}::text[])) AS code
      FROM eav_value WHERE entity_type = ${PRODUCT}`);
    const used = rows.map(({ code }) => code).sort();
    return [...system, ...used.flatMap((code) => all.find((attribute) => attribute.code === code) ?? [])];
  }
}
