import { purge } from '#framework/cache';
import { db } from '#framework/db';
import { NotFoundError } from '#framework/error';
import { noteChange } from '#modules/Backend/Api/changes';
import { DeleteController } from '#modules/UiForm/Api/DeleteController';
import { AGREEMENTS_TAG } from '../../../Model/activeAgreements';

export default class Delete extends DeleteController {
  static override resource = 'Cerise_CheckoutAgreements::checkoutagreement';

  protected async delete(id: number): Promise<void> {
    const before = await db().checkoutAgreement.findUnique({ where: { id } });
    if (!before) throw new NotFoundError('This record no longer exists.');
    await db().checkoutAgreement.deleteMany({ where: { id } });
    await purge([AGREEMENTS_TAG]);
    await noteChange({ entity: 'terms', id, label: before.name, before });
  }
}
