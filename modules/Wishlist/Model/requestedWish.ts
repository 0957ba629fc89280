import { resolve } from '#framework/context';
import type { HttpRequest } from '#framework/http';
import { CartLines, type BuyOptions } from '#modules/Catalog/Api/CartLines';
import { ProductListing, type CardAxis } from '#modules/Catalog/Api/ProductListing';
import { ProductViews } from '#modules/Catalog/Api/ProductViews';

const QUANTITY = /^\d{1,7}(\.\d{1,4})?$/;

export interface Wish {
  productId: number;
  name: string;
  options: BuyOptions;
  qty: number;
}

/** The variant options among a product form's fields. */
export function chosenOptions(
  axes: readonly CardAxis[],
  fields: BuyOptions,
): { axis: CardAxis; option: CardAxis['options'][number] }[] {
  const chosen = Object(fields['super_attribute']) as Record<number, unknown>;
  return axes.flatMap((axis) => {
    const option = axis.options.find(({ id }) =>
      [id, String(id)].includes(chosen[axis.attributeId] as string),
    );
    return option ? { axis, option } : [];
  });
}

/** Choices that the cart would take are kept whole. Of unfinished ones, only the variant options are. */
async function keptOptions(productId: number, qty: number, fields: BuyOptions): Promise<BuyOptions> {
  const [prepared] = await resolve(CartLines).prepare([{ productId, qty, options: fields }]);
  const [line, ...others] = prepared?.lines ?? [];
  if (line?.productId === productId && others.length === 0) return line.options;

  const [card] = await resolve(ProductListing).cards([productId]);
  const chosen = chosenOptions(card?.axes ?? [], fields).map(({ axis, option }) => [
    axis.attributeId,
    option.id,
  ]);
  return chosen.length > 0 ? { super_attribute: Object.fromEntries(chosen) } : {};
}

/** What the product page's form asks for. @throws NotFoundError for a product that has no page. */
export async function requestedWish(request: HttpRequest): Promise<Wish> {
  const { product } = await resolve(ProductViews).get(request.idParam('product') ?? 0);
  const qty = Number(QUANTITY.exec(request.param('qty') ?? '')?.[0]) || 1;
  const options = await keptOptions(product.id, qty, request.body);
  return { productId: product.id, name: product.name, options, qty };
}
