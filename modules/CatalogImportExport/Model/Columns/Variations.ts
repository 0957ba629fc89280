import type { Deps } from '#framework/di';
import { UserError } from '#framework/error';
import { PRODUCT, type Product } from '#modules/Catalog/Api/product';
import {
  CONFIGURABLE,
  configurableOf,
  type ConfigurableInput,
} from '#modules/ConfigurableProduct/Api/configurable';
import { Attributes } from '#modules/Eav/Api/Attributes';
import { EntityValues } from '#modules/Eav/Api/EntityValues';
import type { Row } from '#modules/ImportExport/Api/table';
import type {
  ColumnReader,
  ColumnWriter,
  ProductBatch,
  ProductCells,
  ProductColumns,
  ProductFile,
} from '../../Api/productColumns';
import { cellText, keyOf, plainText, readEntries, readPairs, writeEntries } from '../../Api/cellText';
import { claimType } from '../../Api/Entry';
import { optionLabels, type OptionLabels } from '../optionLabels';

const VARIATIONS = 'configurable_variations';
const LABELS = 'configurable_variation_labels';

interface Variation {
  sku: string;
  isRemoved: boolean;
  /** Option labels by attribute code. */
  values: Map<string, string>;
}

function readVariations(text: string, separator: string): Variation[] {
  return readEntries(text, separator).map((values, index) => {
    const sku = values.get('sku');
    if (!sku) throw new UserError('Variation %1 names no SKU.', index + 1);
    const isRemoved = values.get('display') === '0';
    for (const key of ['sku', 'display', 'default']) values.delete(key);
    return { sku, isRemoved, values };
  });
}

function axesOf(variations: Variation[]): string[] {
  return [...new Set(variations.flatMap(({ values }) => [...values.keys()]))];
}

/** A child's own values are what counts, so a parent that says otherwise would be misread. */
function checkAgainstChildren(variations: Variation[], source: ProductFile): void {
  const seen = new Set<string>();
  for (const { sku, values } of variations) {
    if (seen.has(keyOf(sku))) throw new UserError('The SKU "%1" is listed twice.', sku);
    seen.add(keyOf(sku));
    for (const { line, cells } of source.record(sku)?.rows ?? []) {
      for (const [code, label] of values) {
        const own = cells.get(code) ?? label;
        if (keyOf(plainText(own)) === keyOf(plainText(label))) continue;
        throw new UserError('It gives "%1" the %2 "%3", but line %4 says "%5".', sku, code, label, line, own);
      }
    }
  }
}

/** The children and axes of a configurable product. */
export default class Variations implements ProductColumns {
  static inject = { attributes: Attributes, values: EntityValues };
  readonly columns = [VARIATIONS, LABELS];

  constructor(private readonly deps: Deps<typeof Variations>) {}

  async openExport(): Promise<ProductCells> {
    const labels = await optionLabels(this.deps.attributes);
    return { columns: this.columns, begin: (products) => this.writer(products, labels) };
  }

  dependencies(row: Row, separator: string): { skus: string[]; axes: string[] } {
    const variations = readVariations(row.cells.get(VARIATIONS) ?? '', separator);
    return { skus: variations.map(({ sku }) => sku), axes: axesOf(variations) };
  }

  begin({ source }: ProductBatch): ColumnReader {
    return (record, { input }) => {
      const labels = record.value(LABELS, (text) => readPairs(text, record.separator));
      const variations = record.value(VARIATIONS, (text) => {
        claimType(input, CONFIGURABLE);
        const read = readVariations(text, record.separator);
        checkAgainstChildren(read, source);
        return read;
      });
      if (!variations && !labels) return;

      const codes = variations ? axesOf(variations) : [...(labels?.keys() ?? [])];
      const axes = codes.map((code) => ({ code, label: plainText(labels?.get(code) ?? '') || undefined }));
      const configurable: ConfigurableInput = {
        axes: axes.length > 0 ? axes : undefined,
        childSkus: variations?.filter(({ isRemoved }) => !isRemoved).map(({ sku }) => sku),
        removedSkus: variations?.filter(({ isRemoved }) => isRemoved).map(({ sku }) => sku),
      };
      input.extensionAttributes = { ...input.extensionAttributes, configurable };
    };
  }

  private async writer(products: readonly Product[], labels: OptionLabels): Promise<ColumnWriter> {
    const all = products.map(configurableOf);
    const ids = all.flatMap(({ children }) => children.map(({ id }) => id));
    const codes = new Set(all.flatMap(({ axes }) => axes.map(({ code }) => code)));
    const values = await this.deps.values.readScopes(PRODUCT, ids, [...codes]);
    return (product, rowOf) => {
      const { axes, children } = configurableOf(product);
      if (axes.length === 0) return;
      const optionsOf = (id: number): [string, string][] =>
        axes.map(({ code }) => [code, cellText(labels(code, values.get(id)?.default[code]))]);
      const sorted = children.toSorted((one, other) => (one.sku < other.sku ? -1 : 1));
      const variations = sorted.map(({ id, sku }) => ({ sku, ...Object.fromEntries(optionsOf(id)) }));
      rowOf()[VARIATIONS] = writeEntries(variations);
      // Without children, the labels are what names the axes.
      const named = axes.filter(({ label }) => label || children.length === 0);
      const pairs = named.map(
        ({ code, label }) => writeEntries([{ [code]: cellText(label ?? '') }]) || `${code}=`,
      );
      rowOf()[LABELS] = pairs.join(',');
    };
  }
}
