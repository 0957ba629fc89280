import { z } from 'zod';
import { ADMIN_STORE, withStore } from '#framework/context';
import type { Deps } from '#framework/di';
import { FieldError, type UserError } from '#framework/error';
import { noteChange } from '#modules/Backend/Api/changes';
import { Attributes } from '#modules/Eav/Api/Attributes';
import { EntityValues, valuesFor } from '#modules/Eav/Api/EntityValues';
import type { FormRecord } from '#modules/UiForm/Api/FormDataProvider';
import { parseFields } from '#modules/UiForm/Api/validation';
import { PRODUCT } from '../../Api/product';
import {
  ProductFormSection,
  type ProductFormProvider,
  type ProductFormState,
  type ProductSave,
} from '../../Api/ProductFormSection';
import { Products, type SaveResult } from '../../Api/Products';

const SUBMITTED = z.object({ version: z.coerce.number().optional(), product: z.object({ sku: z.string() }) });

/** What the action log compares. */
function summaryOf({ product, values, store }: ProductFormState): object | undefined {
  if (!product) return undefined;
  return {
    ...valuesFor(values, store),
    sku: product.sku,
    attribute_set_id: product.attributeSetId,
    qty: product.stock.qty,
    is_in_stock: product.stock.isInStock,
    categories: product.categories.map(({ categoryId }) => categoryId),
    websites: product.websiteIds,
    pictures: product.gallery.map(({ file }) => file),
    tier_prices: product.tierPrices,
  };
}

/** Saves a submitted product form through its sections. Call it in a transaction. */
export default class FormSaver {
  static inject = { products: Products, attributes: Attributes, values: EntityValues };
  constructor(private readonly deps: Deps<typeof FormSaver>) {}

  /** @returns The product's id. */
  async save(data: FormRecord, provider: ProductFormProvider): Promise<number> {
    const form = await provider.state();
    const { version, product } = parseFields(SUBMITTED, data);
    const input = {
      id: form.product?.id,
      mustBeNew: !form.product,
      sku: product.sku,
      version,
      typeId: form.typeId,
      attributeSetId: form.set.id,
      extensionAttributes: {},
    };
    const save: ProductSave = { input, others: [] };
    for (const modifier of provider.getModifiers()) {
      if (modifier instanceof ProductFormSection && modifier.appliesTo(form)) {
        await modifier.apply(data, save, form);
      }
    }
    const id = await this.write(save);
    await this.log(id, form);
    return id;
  }

  private async write({ input, others }: ProductSave): Promise<number> {
    const results = await this.deps.products.saveMany([...others.map((other) => other.input), input]);
    const own = results.at(-1) as SaveResult;
    // The product and the others can each fail because of the other side, so the likeliest cause comes first.
    if (own.error instanceof FieldError && own.error.field === 'sku') throw await this.onItsField(own.error);
    for (const [index, { field }] of others.entries()) {
      const error = results[index]?.error;
      if (error) throw new FieldError(field, '%1', error.message);
    }
    if (own.error) throw await this.onItsField(own.error);
    return own.id;
  }

  private async onItsField(error: UserError): Promise<UserError> {
    if (!(error instanceof FieldError)) return error;
    const isValue = error.field === 'sku' || (await this.deps.attributes.find(PRODUCT, error.field));
    return isValue ? new FieldError(`product.${error.field}`, '%1', error.message) : error;
  }

  private async log(id: number, form: ProductFormState): Promise<void> {
    const product = await withStore(ADMIN_STORE, () => this.deps.products.getById(id));
    const values = (await this.deps.values.readScopes(PRODUCT, [id])).get(id);
    const label = form.store.id === 0 ? product.sku : `${product.sku} (${form.store.name})`;
    const after = summaryOf({ ...form, product, values });
    await noteChange({ entity: 'product', id, label, before: summaryOf(form), after });
  }
}
