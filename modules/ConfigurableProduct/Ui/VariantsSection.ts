import { ADMIN_STORE, withStore } from '#framework/context';
import type { Deps } from '#framework/di';
import { adminUrl } from '#framework/http';
import { __ } from '#framework/i18n';
import type { Meta } from '#framework/ui-component';
import { field, REQUIRED, rows, section } from '#modules/Catalog/Api/formMeta';
import { formPicture } from '#modules/Catalog/Api/formPicture';
import { pictureOf, PRODUCT, type Product } from '#modules/Catalog/Api/product';
import {
  ProductFormSection,
  type ProductFormProvider,
  type ProductFormState,
  type ProductSave,
} from '#modules/Catalog/Api/ProductFormSection';
import { Products } from '#modules/Catalog/Api/Products';
import { isSelect, type Attribute } from '#modules/Eav/Api/attribute';
import { Attributes } from '#modules/Eav/Api/Attributes';
import type { FormRecord } from '#modules/UiForm/Api/FormDataProvider';
import { CONFIGURABLE, configurableOf } from '../Api/configurable';
import VariantMapper from './VariantMapper';

function axisCodes(product: Product | undefined): string[] {
  return product ? configurableOf(product).axes.map(({ code }) => code) : [];
}

function toRow(child: Product, codes: readonly string[]): FormRecord {
  const { id, sku, attributes, stock } = child;
  const picture = pictureOf(child, 'image')?.file ?? null;
  const saved = { sku, price: String(attributes['price'] ?? ''), qty: stock.qty, picture };
  const options = Object.fromEntries(codes.map((code) => [code, attributes[code]]));
  return { ...saved, id, options, saved, picture: picture ? [formPicture(picture)] : [] };
}

function columns(): Meta {
  return {
    title: field('text', {
      label: __('Variant'),
      component: 'Cerise_Catalog/js/form/product-cell',
      hidesSku: true,
    }),
    picture: field('imageUploader', { label: __('Picture'), additionalClasses: 'catalog-picture-cell' }),
    sku: field('input', {
      label: __('SKU'),
      placeholder: __('Automatic'),
      validation: { max_text_length: 64 },
    }),
    price: field('price', {
      label: __('Price'),
      validation: { ...REQUIRED, 'validate-zero-or-greater': true },
    }),
    qty: field('number', { label: __('Quantity') }),
  };
}

/** The variant generator and the matrix of a configurable product. */
export default class VariantsSection extends ProductFormSection {
  static inject = { attributes: Attributes, products: Products, mapper: VariantMapper };
  declare protected readonly deps: Deps<typeof VariantsSection>;

  override appliesTo({ typeId }: ProductFormState): boolean {
    return typeId === CONFIGURABLE;
  }

  override async fields(form: ProductFormState): Promise<Meta> {
    const attributes = (await this.candidates(form)).map(({ code, label, options }) => ({
      code,
      label,
      options: options.map(({ id, label, swatch }) => ({
        id,
        label,
        color: swatch?.type === 'color' ? swatch.value : '',
      })),
    }));
    const axes = field('input', {
      label: __('Varies by'),
      component: 'Cerise_ConfigurableProduct/js/variant-generator',
      attributes,
      attributesUrl: adminUrl('catalog/product_attribute/index'),
    });
    const matrix = {
      additionalClasses: 'configurable-matrix',
      addButton: false,
      pageSize: 30,
      dndConfig: { enabled: false },
      emptyText: __('Choose an attribute and its values, and each combination becomes a variant.'),
    };
    const card = { label: __('Variants'), sortOrder: 310, dataScope: 'configurable' };
    return { productVariants: section(card, { axes, variants: rows(matrix, columns()) }) };
  }

  /** The attributes that it varies by belong to its variants, so their fields go. */
  override async modifyMeta(meta: Meta, provider: ProductFormProvider): Promise<Meta> {
    const merged = await super.modifyMeta(meta, provider);
    for (const code of axisCodes((await provider.state()).product)) {
      for (const { children } of Object.values(merged)) delete children?.[code];
    }
    return merged;
  }

  override async values(form: ProductFormState): Promise<FormRecord> {
    const axes = axisCodes(form.product);
    const ids = form.product ? configurableOf(form.product).children.map(({ id }) => id) : [];
    const children = await withStore(ADMIN_STORE, () => this.deps.products.getMany(ids));
    const candidates = await this.candidates(form);
    const titleOf = ({ attributes }: Product): string =>
      axes
        .map((code) =>
          candidates.find((one) => one.code === code)?.options.find(({ id }) => id === attributes[code]),
        )
        .map((option) => option?.label)
        .join(' / ');
    const variants = [...children.values()].map((child) => ({
      ...toRow(child, axes),
      title: titleOf(child),
    }));
    return { configurable: { axes, variants } };
  }

  override apply(data: FormRecord, save: ProductSave, form: ProductFormState): Promise<void> {
    return this.deps.mapper.map(data, save, form);
  }

  /** The attributes that can tell its variants apart. */
  private async candidates({ set, product }: ProductFormState): Promise<Attribute[]> {
    const codes = [...set.groups.flatMap(({ attributeCodes }) => attributeCodes), ...axisCodes(product)];
    return (await this.deps.attributes.list(PRODUCT)).filter(
      (one) =>
        codes.includes(one.code) &&
        isSelect(one) &&
        one.scope === 'global' &&
        !one.sourceModel &&
        one.options.length > 0,
    );
  }
}
