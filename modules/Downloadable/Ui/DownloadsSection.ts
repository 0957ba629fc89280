import { z } from 'zod';
import { adminUrl } from '#framework/http';
import { __ } from '#framework/i18n';
import type { Meta } from '#framework/ui-component';
import { formValue, titleFields, withoutBlanks } from '#modules/Catalog/Api/choiceFields';
import { field, rows, section } from '#modules/Catalog/Api/formMeta';
import {
  ProductFormSection,
  type ProductFormState,
  type ProductSave,
} from '#modules/Catalog/Api/ProductFormSection';
import { baseCurrency } from '#modules/Directory/Api/money';
import type { FormRecord } from '#modules/UiForm/Api/FormDataProvider';
import { parseFields } from '#modules/UiForm/Api/validation';
import { DOWNLOADABLE, downloadableOf, type Sample } from '../Api/downloadable';

/** A request may be 64 MB, with its other fields. */
const MAX_FILE_SIZE = 63 * 1024 * 1024;

const ROWS = z
  .array(
    z
      .looseObject({ files: z.array(z.unknown()).optional() })
      .transform((row) => ({ ...row, upload: row.files?.[0] })),
  )
  .optional();
const SUBMITTED = z.object({ [DOWNLOADABLE]: z.looseObject({ links: ROWS, samples: ROWS }).optional() });

const toRow = ({ upload, ...rest }: Sample): FormRecord => ({ ...rest, files: upload ? [upload] : [] });

function sourceFields(): Meta {
  return {
    files: field('fileUploader', {
      label: __('File'),
      additionalClasses: 'catalog-source',
      maxFileSize: MAX_FILE_SIZE,
      uploaderConfig: { url: adminUrl('downloadable/file/upload') },
    }),
    url: field('input', {
      label: __('Or a web address'),
      notice: __('Whoever opens it learns the address, and can pass it on.'),
      additionalClasses: 'catalog-source',
      validation: { 'validate-url': true },
    }),
  };
}

export default class DownloadsSection extends ProductFormSection {
  override appliesTo({ typeId }: ProductFormState): boolean {
    return typeId === DOWNLOADABLE;
  }

  override fields({ store }: ProductFormState): Meta {
    const link = {
      ...titleFields(store, __('Link title')),
      linkPrice: field('price', {
        label: __('Extra price'),
        dataScope: 'price',
        currency: baseCurrency(store),
        imports: { visible: formValue('downloadable.isSoldSeparately') },
        validation: { 'validate-zero-or-greater': true },
      }),
      maxDownloads: field('number', {
        label: __('Download limit'),
        placeholder: __('None'),
        validation: { 'validate-digits': true },
      }),
      ...sourceFields(),
    };
    const sample = { ...titleFields(store, __('Sample title')), ...sourceFields() };
    const list = { rowLayout: 'cards', additionalClasses: 'catalog-choices', columnsHeader: false };
    const fields = {
      isSoldSeparately: field('checkbox', {
        label: __('Shoppers choose which links to buy'),
        prefer: 'toggle',
      }),
      links: rows(
        {
          ...list,
          label: __('Links'),
          addButtonLabel: __('Add a link'),
          emptyText: __('Without a link, the product cannot be bought.'),
        },
        link,
      ),
      samples: rows(
        {
          ...list,
          label: __('Samples'),
          addButtonLabel: __('Add a sample'),
          emptyText: __('Anybody can download a sample.'),
        },
        sample,
      ),
    };
    return {
      [DOWNLOADABLE]: section({ label: __('Downloads'), sortOrder: 150, dataScope: DOWNLOADABLE }, fields),
    };
  }

  override values({ product }: ProductFormState): FormRecord {
    // A file never runs out.
    if (!product) {
      return {
        stock: { manageStock: 0 },
        [DOWNLOADABLE]: { isSoldSeparately: false, links: [], samples: [] },
      };
    }
    const { isSoldSeparately, links, samples } = downloadableOf(product);
    const linkRows = links.map((link) => ({ ...toRow(link), maxDownloads: link.maxDownloads || '' }));
    return { [DOWNLOADABLE]: { isSoldSeparately, links: linkRows, samples: samples.map(toRow) } };
  }

  override apply(data: FormRecord, { input }: ProductSave): void {
    const submitted = parseFields(SUBMITTED, withoutBlanks({ [DOWNLOADABLE]: data[DOWNLOADABLE] }));
    input.extensionAttributes[DOWNLOADABLE] = submitted[DOWNLOADABLE];
  }
}
