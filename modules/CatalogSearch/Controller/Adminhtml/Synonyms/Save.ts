import { z } from 'zod';
import type { Deps } from '#framework/di';
import type { FormRecord } from '#modules/UiForm/Api/FormDataProvider';
import { SaveController } from '#modules/UiForm/Api/SaveController';
import { parseFields } from '#modules/UiForm/Api/validation';
import SynonymGroups from '../../../Model/SynonymGroups';

const SUBMITTED = z.object({ storeId: z.coerce.number().default(0), synonyms: z.string() });

export default class Save extends SaveController {
  static override resource = 'Cerise_Search::synonyms';
  static inject = { groups: SynonymGroups };
  declare protected readonly deps: Deps<typeof Save>;

  protected readonly form = 'search_synonyms_form';

  protected save(data: FormRecord, id: number | undefined): Promise<number> {
    const { storeId, synonyms } = parseFields(SUBMITTED, data);
    return this.deps.groups.save({ storeId: storeId || null, synonyms }, id);
  }
}
