import type { Deps } from '#framework/di';
import { Controller, json, type HttpRequest } from '#framework/http';
import { CartLines } from '../../Api/CartLines';
import { PriceDisplay } from '../../Api/PriceDisplay';

/** Prices a product form as it stands, by the cart's own code. Without a price yet, the answer is empty. */
export default class Price extends Controller {
  static methods = ['POST'];
  static inject = { lines: CartLines, display: PriceDisplay };
  declare protected readonly deps: Deps<typeof Price>;

  async execute(request: HttpRequest): Promise<Response> {
    const productId = request.idParam('product') ?? 0;
    const qty = Number(request.param('qty')) || 1;
    const wanted = { productId, qty, options: request.body, isUnfinished: true };
    const [prepared] = await this.deps.lines.prepare([wanted]);
    const line = prepared?.lines[0];
    if (!line) return json({});
    const prices = await this.deps.display.formatter([productId]);
    return json({ price: prices.format(productId, line.price) });
  }
}
