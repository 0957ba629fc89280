import type { Cart } from '#modules/Quote/Api/Cart';

const KEY = 'admin_order';

/** The form's choices that are not a cart's. */
export interface DraftOptions {
  shipsToBilling: boolean;
  createsAccount: boolean;
  comment: string;
  isCommentVisible: boolean;
}

const DEFAULTS: DraftOptions = {
  shipsToBilling: true,
  createsAccount: false,
  comment: '',
  isCommentVisible: false,
};

export function optionsOf(cart: Pick<Cart, 'extensionAttributes'>): DraftOptions {
  return { ...DEFAULTS, ...(cart.extensionAttributes[KEY] as Partial<DraftOptions> | undefined) };
}

export function setOptions(cart: Cart, options: Partial<DraftOptions>): void {
  cart.extensionAttributes[KEY] = { ...optionsOf(cart), ...options };
}

/** Removes them, so that the order does not inherit them. */
export function takeOptions(cart: Cart): DraftOptions {
  const options = optionsOf(cart);
  delete cart.extensionAttributes[KEY];
  return options;
}
