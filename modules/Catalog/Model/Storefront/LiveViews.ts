import { tagPage } from '#framework/cache';
import { currentContext } from '#framework/context';
import type { Deps } from '#framework/di';
import { NotFoundError } from '#framework/error';
import { Decimal } from '#modules/Directory/Api/money';
import { EAV_TAG } from '#modules/Eav/Api/attribute';
import { productTag } from '../../Api/cacheTags';
import type { PriceOf } from '../../Api/price';
import { VISIBILITY, type Product } from '../../Api/product';
import { ProductTypes } from '../../Api/ProductTypes';
import { ProductViews, type ProductView, type TierOffer } from '../../Api/ProductViews';
import { newPeriod } from '../Indexer/indexRow';
import OfferLoader from '../Product/OfferLoader';
import { expirePageAtNext, isNewAt } from './clock';

/** Only the quantities at which the price really falls. */
function tierOffers(product: Product, priceOf: PriceOf): TierOffer[] {
  const offers: TierOffer[] = [];
  for (const { qty } of product.tierPrices) {
    const price = priceOf(product, qty).final;
    if (new Decimal(price).lessThan(offers.at(-1)?.price ?? priceOf(product).final)) {
      offers.push({ qty, price });
    }
  }
  return offers;
}

export default class LiveViews extends ProductViews {
  static inject = { offers: OfferLoader, types: ProductTypes };
  constructor(private readonly deps: Deps<typeof LiveViews>) {
    super();
  }

  async get(productId: number): Promise<ProductView> {
    tagPage([productTag(productId), EAV_TAG]);
    const { offers, prices } = await this.deps.offers.load([productId]);
    const offer = offers.get(productId);
    if (!offer || offer.product.visibility === VISIBILITY.none) {
      throw new NotFoundError('This product does not exist.');
    }

    const { product, children } = offer;
    const { types } = this.deps;
    const now = new Date();
    const priceOf = prices.priceOf(currentContext().customerGroupId, now);
    expirePageAtNext(prices.changeMoments([product, ...children]), now);
    const type = types.get(product.typeId);
    return {
      product,
      priceOf,
      price: type.priceRange(offer, priceOf),
      tierPrices: type.isComposite ? [] : tierOffers(product, priceOf),
      isSaleable: type.isSaleable(offer),
      requiresChoice: types.requiresChoice(offer),
      isNew: isNewAt(newPeriod(product), now),
      children: children.map((child) => ({
        product: child,
        price: priceOf(child),
        tierPrices: tierOffers(child, priceOf),
        isSaleable: types.get(child.typeId).isSaleable({ product: child, children: [] }),
      })),
    };
  }
}
