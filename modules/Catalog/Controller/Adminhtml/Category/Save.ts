import { z } from 'zod';
import { withStore } from '#framework/context';
import type { Deps } from '#framework/di';
import { FieldError } from '#framework/error';
import type { HttpRequest } from '#framework/http';
import { __ } from '#framework/i18n';
import { noteChange } from '#modules/Backend/Api/changes';
import { Stores } from '#modules/Store/Api/Stores';
import type { FormRecord } from '#modules/UiForm/Api/FormDataProvider';
import { SaveController } from '#modules/UiForm/Api/SaveController';
import { parseFields } from '#modules/UiForm/Api/validation';
import { Categories, type CategoryInput } from '../../../Api/Categories';
import { categoryGroups } from '../../../Ui/Category/categoryGroups';
import AttributeFields from '../../../Ui/Form/AttributeFields';

const SUBMITTED = z.object({
  version: z.coerce.number().optional(),
  products: z.array(z.object({ id: z.coerce.number() }).transform(({ id }) => id)).optional(),
  productIdsWhenRead: z.array(z.coerce.number()).default([]),
});

export default class Save extends SaveController {
  static override resource = 'Cerise_Catalog::categories';
  static inject = { categories: Categories, fields: AttributeFields, stores: Stores };
  declare protected readonly deps: Deps<typeof Save>;

  protected readonly form = 'category_form';
  protected override readonly newPath = '*/*/add';

  protected async save(data: FormRecord, id: number | undefined, request: HttpRequest): Promise<number> {
    const { categories, fields, stores } = this.deps;
    const submitted = parseFields(SUBMITTED, data);
    const store = await stores.get(id === undefined ? 0 : (request.idParam('store') ?? 0));
    const attributes = (await categoryGroups()).flatMap((group) => group.attributes);
    const input: CategoryInput = {
      id,
      version: submitted.version,
      parentId: request.idParam('parent'),
      ...fields.changes(attributes, store, data['category'], data['use_default']),
      products: await this.assignments(id, submitted),
    };
    if (id === undefined && !input.attributes?.['url_key']) {
      input.attributes = { ...input.attributes, url_key: undefined };
    }

    const before = id === undefined ? undefined : await withStore(store, () => categories.get(id));
    const saved = await categories.save(input).catch((error: unknown) => {
      const blamesValue = error instanceof FieldError && attributes.some(({ code }) => code === error.field);
      throw blamesValue ? new FieldError(`category.${error.field}`, '%1', error.message) : error;
    });
    const after = (await withStore(store, () => categories.get(saved.id))).attributes;
    await noteChange({
      entity: 'category',
      id: saved.id,
      label: saved.name,
      before: before?.attributes,
      after,
    });
    return saved.id;
  }

  protected override successMessage(): string {
    return __('The category has been saved.');
  }

  /** Products that joined or left the category since the form was opened stay that way. */
  private async assignments(
    id: number | undefined,
    { products, productIdsWhenRead }: z.output<typeof SUBMITTED>,
  ): Promise<CategoryInput['products']> {
    if (!products || products.join() === productIdsWhenRead.join()) return undefined;
    const stored = id === undefined ? [] : await this.deps.categories.products(id);
    const present = new Set(stored.map(({ productId }) => productId));
    const known = new Set(productIdsWhenRead);
    const kept = products.filter((productId) => present.has(productId) || !known.has(productId));
    const joined = [...present].filter((productId) => !known.has(productId));
    return [...new Set([...kept, ...joined])].map((productId, index) => ({ productId, position: index + 1 }));
  }
}
