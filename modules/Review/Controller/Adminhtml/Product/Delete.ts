import { NotFoundError } from '#framework/error';
import { noteChange } from '#modules/Backend/Api/changes';
import { DeleteController } from '#modules/UiForm/Api/DeleteController';
import { deleteReviews } from '../../../Model/moderation';

export default class Delete extends DeleteController {
  static override resource = 'Cerise_Review::reviews_all';

  protected async delete(id: number): Promise<void> {
    const [before] = await deleteReviews([id]);
    if (!before) throw new NotFoundError('This record no longer exists.');
    await noteChange({ entity: 'review', id, label: before.title, before });
  }
}
