import { z } from 'zod';
import type { Deps } from '#framework/di';
import { UserError } from '#framework/error';
import { __ } from '#framework/i18n';
import { noteChange } from '#modules/Backend/Api/changes';
import { Attributes } from '#modules/Eav/Api/Attributes';
import { Stores } from '#modules/Store/Api/Stores';
import type { FormRecord } from '#modules/UiForm/Api/FormDataProvider';
import { SaveController } from '#modules/UiForm/Api/SaveController';
import { parseFields } from '#modules/UiForm/Api/validation';
import { PRODUCT } from '../../../../../Api/product';
import AttributeFields from '../../../../../Ui/Form/AttributeFields';
import { changeProducts } from '../../../../../Ui/Product/changeProducts';
import { massAttributes } from '../../../../../Ui/Product/MassUpdateForm';

const ids = z.array(z.coerce.number()).default([]);
const SUBMITTED = z.object({
  productIds: z.string().transform((list) => list.split(',').map(Number)),
  storeId: z.coerce.number().default(0),
  categoryIds: ids,
  websiteIds: ids,
  stockQty: z.coerce.number().optional().catch(undefined),
  isInStock: z.boolean().optional(),
  use_default: z.record(z.string(), z.coerce.number()).default({}),
});

export default class Save extends SaveController {
  static override resource = 'Cerise_Catalog::update_attributes';
  static inject = { attributes: Attributes, fields: AttributeFields, stores: Stores };
  declare protected readonly deps: Deps<typeof Save>;

  protected readonly form = 'product_attribute_update_form';
  protected override readonly listPath = 'catalog/product/index';
  protected override readonly editPath = 'catalog/product/index';

  protected async save(data: FormRecord): Promise<number> {
    const { productIds, storeId, categoryIds, websiteIds, ...given } = parseFields(SUBMITTED, data);
    const isTicked = (name: string): boolean => given.use_default[name] === 0;
    const attributes = massAttributes(await this.deps.attributes.list(PRODUCT)).filter(({ code }) =>
      isTicked(code),
    );
    const stock = {
      qty: isTicked('stockQty') ? given.stockQty : undefined,
      isInStock: isTicked('isInStock') ? given.isInStock : undefined,
    };
    const changesStock = isTicked('stockQty') || isTicked('isInStock');
    if (!changesStock && attributes.length + categoryIds.length + websiteIds.length === 0) {
      throw new UserError('Tick "Change" below at least one field.');
    }
    const change = {
      ...this.deps.fields.changes(attributes, await this.deps.stores.get(storeId), data['product'], {}),
      categories: categoryIds.map((categoryId) => ({ categoryId })),
      websiteIds,
      stock,
    };
    await changeProducts(productIds, change, { behavior: 'append', stockReason: 'mass_update' });
    await noteChange({ entity: 'product', label: __('%1 product(s)', productIds.length), after: change });
    return 0;
  }

  protected override successMessage(): string {
    return __('The products have been updated.');
  }
}
