import { lazy, type Deps } from '#framework/di';
import { FieldError } from '#framework/error';
import { formatNumber } from '#framework/i18n';
import type { BuyOptions, BuyRequest, CartLine } from '#modules/Catalog/Api/CartLines';
import { isSwitchedOn } from '#modules/Catalog/Api/composite';
import type { PriceOf, PriceRange } from '#modules/Catalog/Api/price';
import type { Product } from '#modules/Catalog/Api/product';
import { assertStillOffered, titleOf } from '#modules/Catalog/Api/productChoices';
import { ProductType, type Offer } from '#modules/Catalog/Api/ProductType';
import { ProductTypes } from '#modules/Catalog/Api/ProductTypes';
import { Decimal, sum } from '#modules/Directory/Api/money';
import { backorderedQty, quantityProblem, totalByProduct } from '#modules/Inventory/Api/stockRules';
import { bundleOf } from '../Api/bundle';
import { bundlePrice, bundleRange } from './bundlePrice';
import { chosenIn, inStock, slotsOf, takesQuantity, type Part, type Slot } from './parts';

function buyOptions(slots: readonly Slot[]): BuyOptions {
  const ids = slots.map(({ option, parts }) => [option.id, parts.map(({ id }) => id)]);
  const quantities = slots.flatMap(({ option, parts }) =>
    parts.filter((part) => takesQuantity(option, part)).map(({ qty }) => [option.id, qty]),
  );
  return { bundle_option: Object.fromEntries(ids), bundle_option_qty: Object.fromEntries(quantities) };
}

function describe({ option, parts }: Slot): { label: string; value: string } {
  const names = parts.map(({ qty, product }) =>
    qty === 1 ? product.name : `${formatNumber(qty)} × ${product.name}`,
  );
  return { label: titleOf(option), value: names.join(', ') };
}

/** A bundle waits for its scarcest part. */
function stockOf(parts: readonly Part[], qty: number): Pick<CartLine, 'stockLines' | 'backorderedQty'> {
  const needs = [...totalByProduct(parts.map((part) => ({ ...part, productId: part.id }))).values()];
  const total = (part: Part): number => new Decimal(part.qty).times(qty).toNumber();
  const waiting = needs.map((part) => {
    const missing = new Decimal(backorderedQty(part.product.stock, total(part)));
    return missing.dividedBy(part.qty).ceil().toNumber();
  });
  return {
    stockLines: needs.map((part) => ({ productId: part.id, qty: total(part), name: part.product.name })),
    backorderedQty: Math.min(qty, Math.max(0, ...waiting)),
  };
}

export default class BundleType extends ProductType {
  static inject = { types: lazy(ProductTypes) };
  constructor(private readonly deps: Deps<typeof BundleType>) {
    super();
  }

  readonly label = 'Bundle Product';
  override readonly isComposite = true;
  override readonly defaultValues = { price: '0' };

  override childIds(product: Product): number[] {
    return [
      ...new Set(bundleOf(product).options.flatMap(({ selections }) => selections.map(({ id }) => id))),
    ];
  }

  override isSaleable(offer: Offer): boolean {
    const slots = this.slots(offer).map(inStock);
    return (
      isSwitchedOn(offer.product) &&
      slots.some(({ parts }) => parts.length > 0) &&
      slots.every(({ option, parts }) => parts.length > 0 || !option.isRequired)
    );
  }

  override priceRange(offer: Offer, priceOf: PriceOf): PriceRange {
    return bundleRange(offer.product, this.slots(offer), priceOf);
  }

  override filterSources(offer: Offer): readonly Product[] {
    return [offer.product, ...offer.children.filter(({ stock }) => stock.isAvailable)];
  }

  override prepare(offer: Offer, request: BuyRequest, priceOf: PriceOf): CartLine[] {
    const { product } = offer;
    const slots = this.chosenSlots(offer, request);
    const parts = slots.flatMap((slot) => slot.parts);
    const problem = quantityProblem(product.stock, { qty: request.qty, name: product.name });
    if (problem) throw problem;

    const price = bundlePrice(product, parts, priceOf, request.qty);
    const shipped = parts.filter((part) => !this.deps.types.get(part.product.typeId).isVirtual);
    const weights = shipped.map((part) =>
      new Decimal(String(part.product.attributes['weight'] ?? 0)).times(part.qty),
    );
    return super.prepare(offer, request, priceOf).map((line) => ({
      ...line,
      ...stockOf(parts, request.qty),
      options: buyOptions(slots),
      displayOptions: slots.map(describe),
      price: price.final,
      regularPrice: price.regular,
      weight: shipped.length > 0 && Number(line.weight) > 0 ? line.weight : sum(weights).toFixed(),
      isVirtual: shipped.length === 0,
    }));
  }

  private chosenSlots(offer: Offer, request: BuyRequest): Slot[] {
    const slots = this.slots(offer);
    assertStillOffered(
      request,
      'bundle_option',
      slots.map(({ option }) => option),
    );
    const chosen = slots.map((slot) => chosenIn(slot, request)).filter(({ parts }) => parts.length > 0);
    if (chosen.length === 0) {
      throw new FieldError('bundle_option', 'Choose what %1 is to contain.', offer.product.name);
    }
    return chosen;
  }

  private slots({ product, children }: Offer): Slot[] {
    return slotsOf(bundleOf(product).options, this.deps.types.parts(children));
  }
}
