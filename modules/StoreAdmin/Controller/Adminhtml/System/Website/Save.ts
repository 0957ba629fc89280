import { websiteScope } from '#modules/Config/Api/scope';
import type { FormRecord } from '#modules/UiForm/Api/FormDataProvider';
import { SaveController } from '#modules/UiForm/Api/SaveController';
import { parseFields } from '#modules/UiForm/Api/validation';
import { saveOwnSettings } from '../../../../Model/ownSettings';
import { saveWebsite } from '../../../../Model/websites';
import { LEVEL_FIELDS, wholeNumber } from '../../../../Ui/levelFields';

const WEBSITE = LEVEL_FIELDS.extend({ sortOrder: wholeNumber.default(0) });

export default class Save extends SaveController {
  static resource = 'Cerise_Backend::store';
  protected readonly form = 'store_website_form';
  protected override readonly listPath = 'adminhtml/system_store';

  protected async save(data: FormRecord, id: number | undefined): Promise<number> {
    const savedId = await saveWebsite(id, parseFields(WEBSITE, data));
    await saveOwnSettings(await websiteScope(savedId), data);
    return savedId;
  }
}
