import type { ReactNode } from 'react';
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
      <div className="product-options-bottom">{block.child('product_options_wrapper_bottom')}</div>
    </>
  );
}
