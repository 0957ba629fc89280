import { db } from '#framework/db';
import { url, type HttpRequest, type Result } from '#framework/http';
import { __ } from '#framework/i18n';
import { AccountController } from '#modules/Customer/Api/AccountController';
import type { Customer } from '#modules/Customer/Api/Customers';
import { succeed } from '#modules/Customer/Api/formState';
import { deleteReviews } from '../../Model/moderation';

export default class Delete extends AccountController {
  static methods = ['POST'];

  protected async serve(request: HttpRequest, customer: Customer): Promise<Result> {
    const own = await db().review.findMany({
      where: { id: request.idParam('id') ?? 0, customerId: customer.id },
    });
    await deleteReviews(own.map(({ id }) => id));
    return succeed(__('The review has been deleted.'), url('review/customer'));
  }
}
