import type { ReactNode } from 'react';
import { url } from '#framework/http';
import { __ } from '#framework/i18n';
import type { TemplateProps } from '#framework/layout';

/** Prints nothing for a product without options, whose form then uses `product.info.form.content`. */
export default function OptionsContainer({ block }: TemplateProps): ReactNode {
  const options = block.child('product_options_wrapper');
  if (!options) return null;
  return (
    <>
      <div id="product-options-wrapper" className="product-options-wrapper">
        {options}
      </div>
      <p
        hidden
        className="price-configured_price mb-4 flex items-baseline justify-between gap-4"
        data-price-url={url('catalog/product/price')}
      >
        <label htmlFor="configured-price">{__('Price with your choices')}</label>
        <output id="configured-price" className="price text-lg font-medium" />
      </p>
      <div className="product-options-bottom">{block.child('product_options_wrapper_bottom')}</div>
    </>
  );
}
