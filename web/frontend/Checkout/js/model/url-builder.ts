/** @api */
const urlBuilder = {
  /** @example createUrl('/guest-carts/:cartId/totals', { cartId }) */
  createUrl(path: string, params: Record<string, string | number> = {}): string {
    const bound = path.replace(/:(\w+)/g, (match, name: string) =>
      name in params ? encodeURIComponent(String(params[name])) : match,
    );
    return `/rest/${window.checkoutConfig.storeCode}/V1${bound}`;
  },

  /** A call on this cart, whether it is a guest's or a customer's. @example cartUrl('totals') */
  cartUrl(call: string): string {
    return urlBuilder.createUrl(`${window.checkoutConfig.cartPath}/${call}`);
  },
};

export default urlBuilder;
