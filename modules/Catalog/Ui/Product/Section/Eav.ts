import type { Deps } from '#framework/di';
import { __ } from '#framework/i18n';
import { metaNode, type Meta, type UiConfig } from '#framework/ui-component';
import type { Attribute } from '#modules/Eav/Api/attribute';
import type { FormRecord } from '#modules/UiForm/Api/FormDataProvider';
import { field, REQUIRED, section } from '../../../Api/formMeta';
import { STATUS } from '../../../Api/product';
import { ProductFormSection, type ProductFormState, type ProductSave } from '../../../Api/ProductFormSection';
import AttributeFields from '../../Form/AttributeFields';
import { isImageRole, productGroups } from '../productGroups';

const BESIDE_THE_FORM = ['status', 'visibility', 'news_from_date', 'news_to_date'];
const FOLDED_GROUPS = ['advanced-pricing', 'search-engine-optimization'];

function overridesFor(code: string): UiConfig {
  const overrides: Record<string, UiConfig> = {
    status: {
      formElement: 'checkbox',
      prefer: 'toggle',
      valueMap: { true: STATUS.enabled, false: STATUS.disabled },
    },
    country_of_manufacture: { half: true },
    short_description: { rows: 4 },
    special_price: { half: false },
    special_to_date: { notice: __('Without a time, it lasts through that day.') },
    url_key: { notice: __('Left empty, it is made from the name. An old address redirects to the new one.') },
  };
  return { dataScope: `product.${code}`, ...(Object.hasOwn(overrides, code) && overrides[code]) };
}

/** The SKU, and a card for each group of the attribute set. */
export default class Eav extends ProductFormSection {
  static inject = { fields: AttributeFields };
  declare protected readonly deps: Deps<typeof Eav>;

  override async fields(form: ProductFormState): Promise<Meta> {
    const cards: Meta = {};
    const side: Meta = {};
    for (const { key, name, sortOrder, attributes } of await productGroups(form)) {
      const fields: Meta = {};
      for (const attribute of attributes.filter((one) => !isImageRole(one))) {
        const { code } = attribute;
        const place = BESIDE_THE_FORM.includes(code) ? side : fields;
        place[code] = await this.deps.fields.field(attribute, form, overridesFor(code));
        if (code !== 'name') continue;
        const validation = { ...REQUIRED, max_text_length: 64 };
        fields['sku'] = field('input', {
          label: __('SKU'),
          dataScope: 'product.sku',
          half: true,
          validation,
        });
      }
      if (Object.keys(fields).length === 0) continue;
      const isOnSale = 'special_price' in fields && Boolean(form.product?.attributes['special_price']);
      const collapsible = FOLDED_GROUPS.includes(key);
      cards[key] = section({ label: __(name), sortOrder, collapsible, opened: isOnSale }, fields);
    }
    return { ...cards, side: metaNode({}, { publishing: metaNode({}, side) }) };
  }

  override async values(form: ProductFormState): Promise<FormRecord> {
    return { product: this.deps.fields.values(await this.attributesOf(form), form) };
  }

  override async apply(data: FormRecord, { input }: ProductSave, form: ProductFormState): Promise<void> {
    const attributes = await this.attributesOf(form);
    Object.assign(
      input,
      this.deps.fields.changes(attributes, form.store, data['product'], data['use_default']),
    );
  }

  private async attributesOf(form: ProductFormState): Promise<Attribute[]> {
    return (await productGroups(form))
      .flatMap(({ attributes }) => attributes)
      .filter((one) => !isImageRole(one));
  }
}
