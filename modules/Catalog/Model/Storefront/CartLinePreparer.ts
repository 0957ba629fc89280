import { currentContext, currentStore } from '#framework/context';
import type { Deps } from '#framework/di';
import { FieldError, UserError } from '#framework/error';
import { InsufficientStock, type StockLine } from '#modules/Inventory/Api/Stock';
import { quantityProblem, shortage, totalByProduct } from '#modules/Inventory/Api/stockRules';
import { CartLines, type BuyRequest, type PreparedRequest } from '../../Api/CartLines';
import type { PriceOf } from '../../Api/price';
import { ProductTypes } from '../../Api/ProductTypes';
import { readOnce } from '../../Api/readingOnce';
import OfferLoader, { type Shelf } from '../Product/OfferLoader';

function stockLinesOf({ lines }: PreparedRequest): StockLine[] {
  return lines.flatMap(({ stockLines }) => stockLines);
}

export default class CartLinePreparer extends CartLines {
  static inject = { offers: OfferLoader, types: ProductTypes };
  constructor(private readonly deps: Deps<typeof CartLinePreparer>) {
    super();
  }

  async prepare(
    requests: readonly BuyRequest[],
    customerGroupId = currentContext().customerGroupId,
  ): Promise<PreparedRequest[]> {
    const ids = requests.map(({ productId }) => productId);
    const shelf = await readOnce(`${currentStore().id}:${ids.join()}`, () => this.deps.offers.load(ids));
    const priceOf = shelf.prices.priceOf(customerGroupId, new Date());
    const results = requests.map((request) => this.prepareOne(request, shelf, priceOf));

    const totals = totalByProduct(results.flatMap(stockLinesOf));
    const problemWith = (line: StockLine): UserError | undefined => {
      const item = shelf.products.get(line.productId)?.stock;
      return (item && quantityProblem(item, line)) ?? shortage(item, totals.get(line.productId) ?? line);
    };
    return results.map((result) => {
      const error = result.error ?? stockLinesOf(result).map(problemWith).find(Boolean);
      return error ? { ...result, error } : result;
    });
  }

  private prepareOne(request: BuyRequest, shelf: Shelf, priceOf: PriceOf): PreparedRequest {
    const offer = shelf.offers.get(request.productId);
    if (!offer) return { lines: [], error: new UserError('This product is not available.') };
    if (!Number.isFinite(request.qty) || request.qty <= 0) {
      return { lines: [], error: new FieldError('qty', 'Enter a quantity greater than 0.') };
    }
    try {
      const lines = this.deps.types.prepare(offer, request, priceOf);
      if (this.deps.types.get(offer.product.typeId).isSaleable(offer)) return { lines };
      return { lines, error: new InsufficientStock('%1 is out of stock.', offer.product.name) };
    } catch (error) {
      if (error instanceof UserError) return { lines: [], error };
      throw error;
    }
  }
}
