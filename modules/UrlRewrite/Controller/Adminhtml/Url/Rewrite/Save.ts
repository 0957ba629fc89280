import { z } from 'zod';
import type { Deps } from '#framework/di';
import { noteChange } from '#modules/Backend/Api/changes';
import type { FormRecord } from '#modules/UiForm/Api/FormDataProvider';
import { SaveController } from '#modules/UiForm/Api/SaveController';
import { emptyAsNull, parseFields } from '#modules/UiForm/Api/validation';
import { UrlRewrites } from '../../../../Api/UrlRewrites';

const SUBMITTED = z.object({
  storeId: z.coerce.number(),
  requestPath: z.string(),
  targetPath: z.string(),
  redirectType: z.coerce.number().pipe(z.literal([0, 301, 302])),
  description: emptyAsNull(z.string()),
});

export default class Save extends SaveController {
  static override resource = 'Cerise_UrlRewrite::urlrewrite';
  static inject = { rewrites: UrlRewrites };
  declare protected readonly deps: Deps<typeof Save>;

  protected readonly form = 'url_rewrite_form';

  protected async save(data: FormRecord, id: number | undefined): Promise<number> {
    const before = id === undefined ? undefined : await this.deps.rewrites.get(id);
    const after = await this.deps.rewrites.saveCustom({ ...parseFields(SUBMITTED, data), id });
    await noteChange({ entity: 'URL rewrite', id: after.id, label: after.requestPath, before, after });
    return after.id;
  }
}
