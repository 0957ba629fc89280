import { z } from 'zod';
import { NotFoundError } from '#framework/error';
import { noteChange } from '#modules/Backend/Api/changes';
import { lineOfText } from '#modules/Customer/Api/postalAddress';
import type { FormRecord } from '#modules/UiForm/Api/FormDataProvider';
import { SaveController } from '#modules/UiForm/Api/SaveController';
import { parseFields } from '#modules/UiForm/Api/validation';
import { changeReviews, STATUSES } from '../../../Model/moderation';

/** The rating is not here: it stays the shopper's. */
const SUBMITTED = z.object({
  status: z.enum(STATUSES),
  nickname: lineOfText,
  title: lineOfText,
  detail: z.string().trim(),
  reply: z.string().trim(),
});

export default class Save extends SaveController {
  static override resource = 'Cerise_Review::reviews_all';

  protected readonly form = 'review_form';

  protected async save(submitted: FormRecord, id: number | undefined): Promise<number> {
    const change = parseFields(SUBMITTED, submitted);
    const [before] = await changeReviews([id ?? 0], change);
    if (!before) throw new NotFoundError('This record no longer exists.');
    await noteChange({
      entity: 'review',
      id: before.id,
      label: before.title,
      before,
      after: { ...before, ...change },
    });
    return before.id;
  }
}
