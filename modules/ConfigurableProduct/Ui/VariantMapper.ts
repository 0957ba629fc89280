import { ADMIN_STORE, withStore } from '#framework/context';
import type { Deps } from '#framework/di';
import { FieldError } from '#framework/error';
import { PRODUCT, VISIBILITY, type Product, type ProductInput } from '#modules/Catalog/Api/product';
import type { ProductFormState, ProductSave } from '#modules/Catalog/Api/ProductFormSection';
import { Products } from '#modules/Catalog/Api/Products';
import type { Attribute } from '#modules/Eav/Api/attribute';
import { Attributes } from '#modules/Eav/Api/Attributes';
import type { FormRecord } from '#modules/UiForm/Api/FormDataProvider';
import { parseFields } from '#modules/UiForm/Api/validation';
import { configurableOf } from '../Api/configurable';
import { changesOf, galleryFor, SUBMITTED, type VariantRow } from './variantRows';

const NOT_INHERITED = ['name', 'price', 'status', 'visibility'];

interface Variant extends VariantRow {
  /** Of its options, in the order of the axes. */
  labels: string[];
  /** The data path of its row. */
  path: string;
}

function toVariant(row: VariantRow, index: number, axes: readonly (Attribute | undefined)[]): Variant {
  const path = `configurable.variants.${index}`;
  const options: Variant['options'] = {};
  const labels = axes.map((axis) => {
    const option = axis?.options.find(({ id }) => id === row.options[axis.code]);
    if (!axis || !option) {
      throw new FieldError('configurable.axes', 'Choose a value of each attribute for every variant.');
    }
    options[axis.code] = option.id;
    return option.label;
  });
  return { ...row, options, labels, path };
}

/** Turns the matrix into the variants to save with their parent. */
export default class VariantMapper {
  static inject = { attributes: Attributes, products: Products };
  constructor(private readonly deps: Deps<typeof VariantMapper>) {}

  async map(data: FormRecord, { input, others }: ProductSave, form: ProductFormState): Promise<void> {
    const { configurable } = parseFields(SUBMITTED, data);
    if (!configurable) return;
    const attributes = await this.deps.attributes.list(PRODUCT);
    const axes = configurable.axes.map((code) => attributes.find((attribute) => attribute.code === code));
    const variants = configurable.variants.map((row, index) => toVariant(row, index, axes));
    for (const variant of variants) {
      if (variant.id === undefined) {
        variant.sku ||= [input.sku, ...variant.labels].join('-').replace(/\s+/g, '-');
      }
    }

    const stored = await this.storedProducts(variants);
    const childSkus = variants.map((variant) => {
      const child = stored.get(variant);
      const change = child ? changesOf(variant, child) : this.newVariant(variant, input, form, attributes);
      if (change) others.push({ input: change, field: `${variant.path}.sku` });
      return change?.sku ?? child?.sku;
    });
    const known = form.product ? configurableOf(form.product).axes : [];
    input.extensionAttributes['configurable'] = {
      axes: configurable.axes.map((code) => ({
        code,
        label: known.find((axis) => axis.code === code)?.label,
      })),
      childSkus,
    };
    this.followWebsites(input, form.product, [...stored.values()], others);
  }

  /** A variant that was removed earlier is taken back by a new row with its SKU and its options. */
  private async storedProducts(variants: readonly Variant[]): Promise<Map<Variant, Product>> {
    const idsBySku = await this.deps.products.idsBySku(variants.map(({ sku }) => sku));
    const idOf = ({ id, sku }: Variant): number => id ?? idsBySku.get(sku) ?? 0;
    const products = await withStore(ADMIN_STORE, () => this.deps.products.getMany(variants.map(idOf)));
    const stored = new Map<Variant, Product>();
    for (const variant of variants) {
      const product = products.get(idOf(variant));
      const fits = Object.entries(variant.options).every(([code, id]) => product?.attributes[code] === id);
      if (product && (variant.id !== undefined || fits)) stored.set(variant, product);
      else if (variant.id !== undefined) {
        throw new FieldError(`${variant.path}.sku`, 'This variant has been deleted. Remove its row.');
      }
    }
    return stored;
  }

  private newVariant(
    variant: Variant,
    parent: ProductInput,
    { product, set }: ProductFormState,
    attributes: readonly Attribute[],
  ): ProductInput {
    const values = { ...product?.attributes, ...parent.attributes };
    const inherited = attributes.filter(
      ({ code, isRequired, isUnique }) =>
        code === 'tax_class_id' || (isRequired && !isUnique && !NOT_INHERITED.includes(code)),
    );
    return {
      sku: variant.sku,
      mustBeNew: true,
      attributeSetId: set.id,
      websiteIds: parent.websiteIds ?? product?.websiteIds,
      attributes: {
        ...Object.fromEntries(inherited.map(({ code }) => [code, values[code]])),
        ...variant.options,
        name: [values['name'], ...variant.labels].join('-'),
        price: variant.price,
        visibility: VISIBILITY.none,
      },
      stock: { qty: variant.qty ?? 0 },
      gallery: galleryFor(variant),
    };
  }

  /** Without its variants, a parent could not be sold in a website that it joins. */
  private followWebsites(
    { websiteIds = [] }: ProductInput,
    parent: Product | undefined,
    children: readonly Product[],
    others: ProductSave['others'],
  ): void {
    const joined = websiteIds.filter((id) => !parent?.websiteIds.includes(id));
    for (const { id, sku, websiteIds: own } of children) {
      if (joined.every((websiteId) => own.includes(websiteId))) continue;
      const change = { websiteIds: [...new Set([...own, ...joined])] };
      const pending = others.find(({ input }) => input.id === id);
      if (pending) Object.assign(pending.input, change);
      else others.push({ input: { id, sku, ...change }, field: 'websiteIds' });
    }
  }
}
