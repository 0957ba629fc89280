import { pool, type Deps } from '#framework/di';
import type { CartReference } from '../../Api/Cart';
import type { ItemInput, ItemPayload, ProductOptionProcessor } from '../../Api/CartItemRepository';
import type { Totals } from '../../Api/Totals';

type Fields = Record<string, unknown>;

export default class ItemPayloads {
  static inject = { processors: pool<ProductOptionProcessor>() };
  constructor(private readonly deps: Deps<typeof ItemPayloads>) {}

  of(totals: Totals, cartId: CartReference): ItemPayload[] {
    return totals.items.map(({ item, sku, name, basePrice, typeId }) => {
      const extensionAttributes = this.gather((processor) => processor.toProductOption(item.buyRequest));
      return {
        itemId: item.id,
        sku,
        qty: item.qty,
        name,
        price: basePrice,
        productType: typeId,
        quoteId: String(cartId),
        productOption: Object.keys(extensionAttributes).length > 0 ? { extensionAttributes } : undefined,
      };
    });
  }

  buyRequestOf({ productOption }: ItemInput): Fields | undefined {
    const attributes = productOption?.extensionAttributes;
    return attributes && this.gather((processor) => processor.toBuyRequest(attributes));
  }

  private gather(read: (processor: ProductOptionProcessor) => Fields): Fields {
    return Object.assign({}, ...Object.values(this.deps.processors).filter(Boolean).map(read)) as Fields;
  }
}
