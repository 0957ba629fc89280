import type { ReactNode } from 'react';
import { KnockoutScope } from '#components/ui/KnockoutScope';
import { Icon } from '#components/ui/Icon';
import { url } from '#framework/http';
import { __ } from '#framework/i18n';
import { mageInit, type TemplateProps } from '#framework/layout';

export default function Minicart({ jsLayout }: TemplateProps<{ jsLayout: object }>): ReactNode {
  return (
    <div
      data-block="minicart"
      className="minicart-wrapper flex"
      {...mageInit({ 'Cerise_Checkout/js/minicart-toggle': { jsLayout } })}
    >
      <a className="action showcart icon-only -me-2.5" href={url('checkout/cart')}>
        <Icon name="icon-bag" />
        <span className="sr-only">{__('Cart')} </span>
        <span className="counter absolute end-0.5 top-1 empty:hidden" />
      </a>
      <dialog className="drawer block-minicart" aria-labelledby="minicart-title">
        <form method="dialog" className="drawer-header">
          <h2 id="minicart-title" className="drawer-title">
            {__('Your cart')}
          </h2>
          <button className="action icon-only" aria-label={__('Close')}>
            <Icon name="icon-close" />
          </button>
        </form>
        <KnockoutScope name="minicart_content" className="flex min-h-0 flex-1 flex-col" />
      </dialog>
    </div>
  );
}
