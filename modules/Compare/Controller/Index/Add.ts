import type { Deps } from '#framework/di';
import { addMessage, Controller, redirect, url, type HttpRequest, type Result } from '#framework/http';
import { __ } from '#framework/i18n';
import { ProductListing } from '#modules/Catalog/Api/ProductListing';
import { assertCompareOn, comparedCards, compareOnly } from '../../Model/comparison';

const MAX_COMPARED = 4;

export default class Add extends Controller {
  static methods = ['POST'];
  static inject = { listing: ProductListing };
  declare protected readonly deps: Deps<typeof Add>;

  async execute(request: HttpRequest): Promise<Result> {
    assertCompareOn();
    const [added] = await this.deps.listing.cards([request.idParam('product') ?? 0]);
    const cards = await comparedCards();
    if (!added) await addMessage('error', __('This product is not available.'));
    else if (!cards.some(({ id }) => id === added.id)) {
      const oldest = cards.length >= MAX_COMPARED ? cards.shift() : undefined;
      await compareOnly([...cards, added]);
      if (oldest) {
        await addMessage(
          'notice',
          __('You can compare %1 products, so %2 has made room.', MAX_COMPARED, oldest.name),
        );
      }
    }
    return redirect(url('compare'));
  }
}
