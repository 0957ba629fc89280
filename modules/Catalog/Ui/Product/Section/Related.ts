import { z } from 'zod';
import { __ } from '#framework/i18n';
import type { Meta } from '#framework/ui-component';
import type { FormRecord } from '#modules/UiForm/Api/FormDataProvider';
import { parseFields } from '#modules/UiForm/Api/validation';
import { section } from '../../../Api/formMeta';
import { LINK_TYPES } from '../../../Api/product';
import { ProductFormSection, type ProductFormState, type ProductSave } from '../../../Api/ProductFormSection';
import { productPicker, productRows } from '../../../Api/productPicker';

const skus = z.array(z.object({ sku: z.string() }).transform(({ sku }) => sku)).optional();
const SUBMITTED = z.object({ links: z.object({ related: skus, upsell: skus, crosssell: skus }).optional() });

export default class Related extends ProductFormSection {
  override fields({ product }: ProductFormState): Meta {
    const exceptId = product?.id;
    const card = {
      label: __('Related Products, Up-Sells and Cross-Sells'),
      sortOrder: 9000,
      collapsible: true,
      dataScope: 'links',
    };
    return {
      related: section(card, {
        ...productPicker({ name: 'related', label: __('Related products'), exceptId }),
        ...productPicker({ name: 'upsell', label: __('Up-sells'), exceptId }),
        ...productPicker({ name: 'crosssell', label: __('Cross-sells'), exceptId }),
      }),
    };
  }

  override async values({ product }: ProductFormState): Promise<FormRecord> {
    const links: FormRecord = {};
    for (const type of LINK_TYPES) {
      const ids = product?.links.filter((link) => link.type === type).map(({ productId }) => productId) ?? [];
      links[type] = ids.length > 0 ? await productRows(ids) : [];
    }
    return { links };
  }

  override apply(data: FormRecord, { input }: ProductSave): void {
    input.links = parseFields(SUBMITTED, data).links;
  }
}
