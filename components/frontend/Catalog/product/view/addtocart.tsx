import type { ReactNode } from 'react';
import { Button } from '#components/ui/Button';
import { Icon } from '#components/ui/Icon';
import { __, formatNumber } from '#framework/i18n';
import { mageInit, type PropsOf } from '#framework/layout';
import type AddToCart from '#modules/Catalog/Block/Product/View/AddToCart';

type Rules = PropsOf<AddToCart>['rules'];

function noteOn({ min, step }: Rules): string {
  const minimum = min > 1 && min !== step ? __('The minimum quantity is %1.', formatNumber(min)) : '';
  const multiples = step !== 'any' && step !== 1 ? __('Sold in multiples of %1.', formatNumber(step)) : '';
  return `${minimum} ${multiples}`.trim();
}

function Quantity({ rules }: { rules: Rules }): ReactNode {
  return (
    <div className="quantity" {...mageInit({ 'Cerise_Catalog/js/quantity': {} })}>
      <Button variant="icon-only" className="needs-script" data-step="-1" aria-label={__('Fewer')}>
        <Icon name="icon-minus" />
      </Button>
      <input
        id="qty"
        name="qty"
        type="number"
        required
        defaultValue={rules.min || 1}
        aria-label={__('Quantity')}
        {...rules}
      />
      <Button variant="icon-only" className="needs-script" data-step="1" aria-label={__('More')}>
        <Icon name="icon-plus" />
      </Button>
    </div>
  );
}

export default function AddToCartBox({
  isSaleable,
  hasQuantity,
  rules,
  block,
}: PropsOf<AddToCart>): ReactNode {
  const note = hasQuantity && noteOn(rules);
  return (
    <div className="box-tocart" data-offer="tocart" data-offer-key={JSON.stringify([isSaleable, rules])}>
      {hasQuantity && <Quantity rules={rules} />}
      <Button id="product-addtocart-button" type="submit" className="tocart" disabled={!isSaleable}>
        {isSaleable ? __('Add to cart') : __('Sold out')}
      </Button>
      {note && <p className="w-full text-sm text-muted">{note}</p>}
      {block.children()}
    </div>
  );
}
