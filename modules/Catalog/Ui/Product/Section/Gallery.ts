import { z } from 'zod';
import { __ } from '#framework/i18n';
import type { Meta } from '#framework/ui-component';
import type { FormRecord } from '#modules/UiForm/Api/FormDataProvider';
import { parseFields } from '#modules/UiForm/Api/validation';
import { field, section } from '../../../Api/formMeta';
import { formPicture } from '../../../Api/formPicture';
import { IMAGE_ROLES } from '../../../Api/product';
import { ProductFormSection, type ProductFormState, type ProductSave } from '../../../Api/ProductFormSection';
import { groupWith } from '../productGroups';

const ENTRY = z.object({
  file: z.string(),
  label: z.string().default(''),
  isDisabled: z.boolean().default(false),
  roles: z.array(z.enum(IMAGE_ROLES)).default([]),
});
const SUBMITTED = z.object({ gallery: z.array(ENTRY).optional() });

export default class Gallery extends ProductFormSection {
  override async fields(form: ProductFormState): Promise<Meta> {
    const { key = 'images', name = 'Images', sortOrder = 300 } = (await groupWith('image', form)) ?? {};
    const mediaGallery = field('imageUploader', {
      label: __('Pictures'),
      labelVisible: form.store.id !== 0,
      scopeLabel: form.store.id === 0 ? '' : __('All store views'),
      component: 'Cerise_Catalog/js/product/gallery',
      dataScope: 'gallery',
      roles: [
        { value: 'image', label: __('Main picture') },
        { value: 'small_image', label: __('In lists') },
        { value: 'thumbnail', label: __('In the cart') },
        { value: 'swatch_image', label: __('Swatch') },
      ],
    });
    return { [key]: section({ label: __(name), sortOrder }, { mediaGallery }) };
  }

  override values({ product }: ProductFormState): FormRecord {
    return { gallery: product?.gallery.map((entry) => ({ ...entry, ...formPicture(entry.file) })) ?? [] };
  }

  override apply(data: FormRecord, { input }: ProductSave): void {
    const { gallery } = parseFields(SUBMITTED, data);
    input.gallery = gallery;
    if (gallery?.length !== 0) return;
    input.attributes = {
      ...input.attributes,
      ...Object.fromEntries(IMAGE_ROLES.map((role) => [role, null])),
    };
  }
}
