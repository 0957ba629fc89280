import type { Deps } from '#framework/di';
import { UserError } from '#framework/error';
import { __ } from '#framework/i18n';
import { PRODUCT, STATUS } from '#modules/Catalog/Api/product';
import { Products } from '#modules/Catalog/Api/Products';
import { countries } from '#modules/Directory/Api/countries';
import { isSelect, type Attribute, type AttributeValue } from '#modules/Eav/Api/attribute';
import { Attributes } from '#modules/Eav/Api/Attributes';
import { AttributeSets } from '#modules/Eav/Api/AttributeSets';
import { EMPTY_VALUE, readBoolean, readCell, type Row } from '#modules/ImportExport/Api/table';
import { Stores } from '#modules/Store/Api/Stores';
import type { ColumnReader, ProductBatch, ProductCells, ProductColumns } from '../../Api/productColumns';
import { storeCodeOf, type ProductRecord } from '../../Api/ProductRecord';
import { AttributeCatalog, labelsIn } from '../AttributeCatalog';
import { keyOf, plainText } from '../../Api/cellText';
import { storeIdOf } from '../storeIdOf';
import AttributeCells from './AttributeCells';

type Values = Record<string, AttributeValue>;

/** Magento exports a country's name, and stores its code. */
function countryCode(text: string): string {
  const name = plainText(text);
  return name.length === 2
    ? name.toUpperCase()
    : (countries().find((country) => keyOf(country.name) === keyOf(name))?.code ?? name);
}

function attributeColumnsOf(rows: readonly Row[], { source }: ProductBatch): Set<string> {
  const columns = new Set<string>();
  for (const { cells } of rows) {
    for (const column of cells.keys()) if (source.attributeColumns.has(column)) columns.add(column);
  }
  return columns;
}

function convert(
  attribute: Attribute,
  text: string,
  catalog: AttributeCatalog,
  { table }: ProductBatch,
): AttributeValue {
  if (text === EMPTY_VALUE) return null;
  if (attribute.code === 'status') {
    const isEnabled = /^enabled$/i.test(text) || (!/^(2|disabled)$/i.test(text) && readBoolean(text));
    return isEnabled ? STATUS.enabled : STATUS.disabled;
  }
  if (attribute.code === 'country_of_manufacture' && attribute.input === 'text') return countryCode(text);
  if (isSelect(attribute)) return catalog.option(attribute, plainText(text));
  switch (attribute.input) {
    case 'multiselect':
      return labelsIn(attribute, text).map((label) => catalog.option(attribute, label));
    case 'boolean':
      return readBoolean(text);
    case 'price':
    case 'weight':
    case 'number':
      return table.numbers.read(text);
    case 'date':
    case 'datetime':
      return table.dates.read(text);
    case 'texteditor':
      return text;
    case 'media_image':
      throw new UserError('Give pictures in base_image, small_image, thumbnail_image or additional_images.');
    default:
      return plainText(text);
  }
}

/** Every column that nothing else claims, in the default scope and in store views. */
export default class AttributeValues implements ProductColumns {
  static inject = {
    attributes: Attributes,
    sets: AttributeSets,
    products: Products,
    stores: Stores,
    cells: AttributeCells,
  };
  readonly columns = ['store_view_code'];
  readonly isAlwaysNeeded = true;

  constructor(private readonly deps: Deps<typeof AttributeValues>) {}

  openExport(): Promise<ProductCells> {
    return this.deps.cells.open();
  }

  async begin(batch: ProductBatch): Promise<ColumnReader> {
    const catalog = new AttributeCatalog(this.deps.attributes, batch);
    await catalog.load();
    const stores = await this.deps.stores.list();
    const addToSet = await this.setCompleter(batch, catalog);

    const valuesOf = (record: ProductRecord, rows: Row[], isDefault: boolean): Values => {
      const values: Values = {};
      for (const column of attributeColumnsOf(rows, batch)) {
        readCell(record.rowWith(column, rows) as Row, column, (text) => {
          const attribute = catalog.attribute(column);
          values[attribute.code] = convert(attribute, text, catalog, batch);
          if (isDefault || attribute.scope !== 'global') return;
          batch.warn(
            __('The column %1 is the same in every store view, so a store view row sets it for all.', column),
          );
        });
      }
      return values;
    };

    return async (record, { input }) => {
      for (const code of new Set(record.rows.map(storeCodeOf))) {
        const rows = record.rows.filter((row) => storeCodeOf(row) === code);
        const storeId = storeIdOf(rows[0] as Row, stores);
        const attributes = valuesOf(record, rows, storeId === 0);
        if (storeId === 0) input.attributes = { ...input.attributes, ...attributes };
        else input.storeViews = { ...input.storeViews, [storeId]: { attributes } };
      }
      await addToSet(record, input.attributeSetId);
    };
  }

  /** Puts the attributes that a product has values for into its set, so that its form shows them. */
  private async setCompleter(
    batch: ProductBatch,
    catalog: AttributeCatalog,
  ): Promise<(record: ProductRecord, setId?: number) => Promise<void>> {
    const { sets, products } = this.deps;
    const members = new Map<number, Set<string>>();
    const unnamed = batch.records.filter(
      ({ rows }) => !rows.some((row) => row.cells.has('attribute_set_code')),
    );
    const ids = await products.idsBySku(unnamed.map(({ sku }) => sku));
    const existing = await products.getMany([...ids.values()]);
    const defaultSet = await sets.getDefault(PRODUCT);

    return async (record, givenId) => {
      const setId = givenId ?? existing.get(ids.get(record.sku) ?? 0)?.attributeSetId ?? defaultSet.id;
      const present =
        members.get(setId) ??
        new Set((await sets.get(setId)).groups.flatMap((group) => group.attributeCodes));
      members.set(setId, present);
      const columns = [...attributeColumnsOf(record.rows, batch)];
      const missing = new Set(
        columns.map((column) => catalog.attribute(column).code).filter((code) => !present.has(code)),
      );
      if (missing.size === 0) return;
      await sets.assign(setId, [...missing], 'Attributes');
      const { name } = await sets.get(setId);
      for (const code of missing) {
        present.add(code);
        batch.define(__('Places in the attribute set %1', name), code);
      }
    };
  }
}
