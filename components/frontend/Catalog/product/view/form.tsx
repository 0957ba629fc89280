import type { ReactNode } from 'react';
import { url } from '#framework/http';
import { mageInit, type PropsOf } from '#framework/layout';
import type View from '#modules/Catalog/Block/Product/View';

export default function ProductForm({ product, block }: PropsOf<View>): ReactNode {
  const alternatives = ['options_container', 'product_info_form_content'];
  const additions = block.list().filter((child) => !alternatives.includes(child.alias));
  return (
    <form
      id="product_addtocart_form"
      className="product-add-form"
      action={url('checkout/cart/add')}
      method="post"
      data-product-sku={product.sku}
      {...mageInit({ 'Cerise_Catalog/js/catalog-add-to-cart': {} })}
    >
      <input type="hidden" name="product" value={product.id} />
      {block.child('options_container') ?? block.child('product_info_form_content')}
      <div className="mt-3 empty:hidden" data-role="form-messages" />
      {additions.map((child) => child.content)}
    </form>
  );
}
