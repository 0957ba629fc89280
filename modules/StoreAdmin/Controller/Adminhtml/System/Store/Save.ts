import { z } from 'zod';
import { storeScope } from '#modules/Config/Api/scope';
import type { FormRecord } from '#modules/UiForm/Api/FormDataProvider';
import { SaveController } from '#modules/UiForm/Api/SaveController';
import { parseFields } from '#modules/UiForm/Api/validation';
import { saveOwnSettings } from '../../../../Model/ownSettings';
import { saveStoreView } from '../../../../Model/storeViews';
import { LEVEL_FIELDS, wholeNumber } from '../../../../Ui/levelFields';

const STORE_VIEW = LEVEL_FIELDS.extend({
  groupId: wholeNumber,
  sortOrder: wholeNumber.default(0),
  isActive: z.boolean().default(true),
});

export default class Save extends SaveController {
  static resource = 'Cerise_Backend::store';
  protected readonly form = 'store_view_form';

  protected async save(data: FormRecord, id: number | undefined): Promise<number> {
    const savedId = await saveStoreView(id, parseFields(STORE_VIEW, data));
    await saveOwnSettings(await storeScope(savedId), data);
    return savedId;
  }
}
