import { Controller, type HttpRequest, type Result } from '#framework/http';
import { page } from '#framework/layout';
import { admit, shownPurchases } from '../../Model/access';
import { purchasesOfOrder } from '../../Model/purchases';

export default class View extends Controller {
  async execute(request: HttpRequest): Promise<Result> {
    const purchases = await purchasesOfOrder(request.idParam('id') ?? 0);
    shownPurchases.set(purchases);
    return (await admit(request, purchases[0])) ?? page();
  }
}
