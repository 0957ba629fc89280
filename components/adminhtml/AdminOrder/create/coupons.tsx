import type { ReactNode } from 'react';
import { __ } from '#framework/i18n';
import type { PropsOf } from '#framework/layout';
import type Coupons from '#modules/AdminOrder/Block/Coupons';
import { TextField } from './controls';

const INPUT = 'order[coupon][code]';

export default function CouponArea({ cart, errors, isOffered, block }: PropsOf<Coupons>): ReactNode {
  if (!isOffered) return null;
  const { couponCode } = cart;
  return (
    <div
      id={`order-${block.name}`}
      data-unsaved={couponCode ?? errors.get(INPUT) ?? ''}
      className="flex items-start gap-2"
    >
      {couponCode ? (
        <p className="min-w-0 flex-1 self-center truncate">{__('Coupon: %1', couponCode)}</p>
      ) : (
        <TextField
          name={INPUT}
          label={__('Coupon code')}
          input={{ placeholder: __('Coupon code') }}
          errors={errors}
          className="flex-1"
          isLabelHidden
        />
      )}
      <button
        type="button"
        id="order-coupon-button"
        name="coupon"
        value={couponCode ? 'remove' : 'apply'}
        className="action-secondary"
        data-focus="#order-coupons :is(input, button)"
      >
        {couponCode ? __('Remove') : __('Apply')}
      </button>
    </div>
  );
}
