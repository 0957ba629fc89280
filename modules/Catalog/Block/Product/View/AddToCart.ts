import { Block } from '#framework/layout';
import { Decimal } from '#modules/Directory/Api/money';
import type { StockItem } from '#modules/Inventory/Api/Stock';
import { currentOffer } from '../../../Api/currentPage';

/** The attributes of the quantity input. */
interface QuantityRules {
  min: number;
  max: number | undefined;
  step: number | 'any';
}

/** A browser counts steps from `min`, so that has to be a whole number of steps. */
function rulesOf({ minSaleQty, maxSaleQty, qtyIncrements, isQtyDecimal }: StockItem): QuantityRules {
  const max = maxSaleQty > 0 ? maxSaleQty : undefined;
  if (isQtyDecimal && !qtyIncrements) return { min: minSaleQty, max, step: 'any' };
  const step = qtyIncrements || 1;
  const steps = Decimal.max(1, new Decimal(minSaleQty).dividedBy(step).ceil());
  return { min: steps.times(step).toNumber(), max, step };
}

export default class AddToCart extends Block {
  static template = 'Cerise_Catalog::product/view/addtocart';

  load(): { isSaleable: boolean; hasQuantity: boolean; rules: QuantityRules } {
    const { product, isSaleable } = currentOffer.get();
    return {
      isSaleable,
      hasQuantity: isSaleable && !this.arguments['hide_quantity'],
      rules: rulesOf(product.stock),
    };
  }
}
