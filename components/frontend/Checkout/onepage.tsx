import type { ReactNode } from 'react';
import { KnockoutScope } from '#components/ui/KnockoutScope';
import { scriptJson } from '#framework/http';
import { __ } from '#framework/i18n';
import { MagentoInit, type PropsOf } from '#framework/layout';
import type Onepage from '#modules/Checkout/Block/Onepage';

export default function Checkout({ jsLayout, checkoutConfig }: PropsOf<Onepage>): ReactNode {
  if (!checkoutConfig) return null;
  return (
    <div id="checkout">
      <h1 className="sr-only">{__('Checkout')}</h1>
      <noscript>
        <p className="message warning m-6">
          {__('The checkout needs JavaScript. Your cart is saved: please turn it on and reload.')}
        </p>
      </noscript>
      <script
        dangerouslySetInnerHTML={{ __html: `window.checkoutConfig = ${scriptJson(checkoutConfig)};` }}
      />
      <KnockoutScope name="checkout" />
      <MagentoInit components={{ 'Cerise_Ui/js/core/app': jsLayout }} />
    </div>
  );
}
