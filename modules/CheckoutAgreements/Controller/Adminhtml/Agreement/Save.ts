import { z } from 'zod';
import { purge } from '#framework/cache';
import { db } from '#framework/db';
import { noteChange } from '#modules/Backend/Api/changes';
import { lineOfText } from '#modules/Customer/Api/postalAddress';
import type { FormRecord } from '#modules/UiForm/Api/FormDataProvider';
import { SaveController } from '#modules/UiForm/Api/SaveController';
import { parseFields } from '#modules/UiForm/Api/validation';
import { AGREEMENTS_TAG } from '../../../Model/activeAgreements';

const SUBMITTED = z.object({
  name: lineOfText,
  checkboxText: lineOfText,
  content: z.string(),
  isActive: z.boolean(),
  needsTick: z.boolean(),
  storeIds: z.array(z.coerce.number().pipe(z.int32())).default([]),
});

export default class Save extends SaveController {
  static override resource = 'Cerise_CheckoutAgreements::checkoutagreement';

  protected readonly form = 'checkout_agreement_form';

  protected async save(submitted: FormRecord, id: number | undefined): Promise<number> {
    const data = parseFields(SUBMITTED, submitted);
    const table = db().checkoutAgreement;
    const before = id === undefined ? undefined : await table.findUniqueOrThrow({ where: { id } });
    const after = await (before ? table.update({ where: { id }, data }) : table.create({ data }));
    await purge([AGREEMENTS_TAG]);
    await noteChange({ entity: 'terms', id: after.id, label: after.name, before, after });
    return after.id;
  }
}
