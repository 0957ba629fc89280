import { Decimal } from '#modules/Directory/Api/money';
import type { Cart } from '../../Api/Cart';
import type { CartLine } from '../../Api/CartLine';
import type { Calculation, Charge, LineCharge } from '../../Api/TotalCollector';
import type { Explanation } from '../../Api/Totals';

export interface Worksheet extends Calculation {
  readonly explanations: Explanation[];
}

const ZERO = new Decimal(0);

function emptyCharge(qty: string): Charge {
  return {
    qty: new Decimal(qty),
    enteredPrice: ZERO,
    price: ZERO,
    priceInclTax: ZERO,
    rowTotal: ZERO,
    rowTotalInclTax: ZERO,
    taxAmount: ZERO,
    taxPercent: ZERO,
    discountAmount: ZERO,
    discountPercent: ZERO,
    discountTaxCompensationAmount: ZERO,
    appliedTaxes: [],
    appliedRules: [],
  };
}

export function emptyLineCharge(line: CartLine): LineCharge {
  return { ...emptyCharge(line.item.qty), line, shipsFree: false };
}

export function startCalculation(cart: Cart, lines: readonly CartLine[], currency: string): Worksheet {
  const explanations: Explanation[] = [];
  return {
    cart,
    currency,
    isVirtual: lines.length > 0 && lines.every((line) => line.isVirtual),
    lines: lines.filter((line) => line.isPriced).map(emptyLineCharge),
    shipping: emptyCharge('1'),
    shippingRates: [],
    shipsFree: false,
    fees: [],
    showsPricesInclTax: false,
    showsRatesInclTax: false,
    explanations,
    explain: (code, phrase, ...values) => void explanations.push({ code, phrase, values }),
  };
}
