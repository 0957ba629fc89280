import { z } from 'zod';
import type { Deps } from '#framework/di';
import { __ } from '#framework/i18n';
import type { Meta } from '#framework/ui-component';
import { CustomerGroups } from '#modules/CustomerGroup/Api/CustomerGroups';
import { Stores } from '#modules/Store/Api/Stores';
import type { FormRecord } from '#modules/UiForm/Api/FormDataProvider';
import { emptyAsNull, parseFields } from '#modules/UiForm/Api/validation';
import { field, REQUIRED, rows, section } from '../../../Api/formMeta';
import { ProductFormSection, type ProductFormState, type ProductSave } from '../../../Api/ProductFormSection';
import { groupWith } from '../productGroups';

const TIER = z.object({
  websiteId: emptyAsNull(z.coerce.number()),
  customerGroupId: emptyAsNull(z.coerce.number()),
  qty: z.coerce.number(),
  type: z.enum(['fixed', 'discount']),
  value: z.coerce.string(),
});
const SUBMITTED = z.object({ tierPrices: z.array(TIER).optional() });

export default class TierPrices extends ProductFormSection {
  static inject = { groups: CustomerGroups, stores: Stores };
  declare protected readonly deps: Deps<typeof TierPrices>;

  override async fields(form: ProductFormState): Promise<Meta> {
    const priced = await groupWith('price', form);
    if (!priced) return {};
    const { key } = (await groupWith('special_price', form)) ?? priced;
    const config = {
      label: __('Quantity and group prices'),
      emptyText: __('Everybody pays the same, whatever the quantity.'),
      addButtonLabel: __('Add a price'),
      dndConfig: { enabled: false },
    };
    const opened = form.product?.tierPrices.length ? true : undefined;
    return { [key]: section({ opened }, { tierPrices: rows(config, await this.columns()) }) };
  }

  override values({ product }: ProductFormState): FormRecord {
    return { tierPrices: product?.tierPrices ?? [] };
  }

  override apply(data: FormRecord, { input }: ProductSave): void {
    input.tierPrices = parseFields(SUBMITTED, data).tierPrices;
  }

  private async columns(): Promise<Meta> {
    const websites = await this.deps.stores.websites();
    return {
      websiteId: field(websites.length > 1 ? 'select' : 'hidden', {
        label: __('Website'),
        visible: websites.length > 1,
        caption: __('All websites'),
        options: websites.map(({ id, name }) => ({ value: id, label: name })),
      }),
      customerGroupId: field('select', {
        label: __('Customer group'),
        caption: __('All groups'),
        options: (await this.deps.groups.list()).map(({ id, code }) => ({ value: id, label: code })),
      }),
      qty: field('number', {
        label: __('From quantity'),
        default: '1',
        validation: { ...REQUIRED, 'validate-greater-than-zero': true },
      }),
      type: field('select', {
        label: __('Kind'),
        options: [
          { value: 'fixed', label: __('Fixed price') },
          { value: 'discount', label: __('Percent off') },
        ],
      }),
      value: field('number', {
        label: __('Amount'),
        validation: { ...REQUIRED, 'validate-zero-or-greater': true },
      }),
    };
  }
}
