import type { ReactNode } from 'react';
import { Button } from '#components/ui/Button';
import { Field } from '#components/ui/Field';
import { url } from '#framework/http';
import { __ } from '#framework/i18n';
import type { PropsOf } from '#framework/layout';
import type CouponBlock from '#modules/SalesRule/Block/Coupon';

export default function Coupon({ code, problem }: PropsOf<CouponBlock>): ReactNode {
  return (
    <div id="block-discount" className="grid gap-3 border-t py-4">
      <form
        id="discount-coupon-form"
        className="flex items-end gap-2"
        method="post"
        action={url('checkout/cart/couponPost')}
        data-role="cart-form"
      >
        <input type="hidden" name="remove" value={code ? '1' : '0'} />
        <Field
          name="coupon_code"
          label={__('Coupon code')}
          className="min-w-0 flex-1"
          defaultValue={code ?? ''}
          readOnly={Boolean(code)}
          maxLength={255}
          autoComplete="off"
          autoCapitalize="characters"
          spellCheck={false}
        />
        <Button
          id="coupon-submit"
          type="submit"
          variant="secondary"
          aria-label={code ? __('Remove coupon') : __('Apply coupon')}
        >
          {code ? __('Remove') : __('Apply')}
        </Button>
      </form>
      {problem && <p className="message warning">{problem}</p>}
    </div>
  );
}
