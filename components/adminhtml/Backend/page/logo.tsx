import type { ReactNode } from 'react';
import { Icon } from '#components/ui/Icon';
import { configValue } from '#framework/config';
import { url } from '#framework/http';
import { __ } from '#framework/i18n';
import { assetUrl } from '#framework/layout';

export default function Logo(): ReactNode {
  return (
    <div className="page-brand">
      <a className="skip-link action-secondary" href="#maincontent">
        {__('Skip to content')}
      </a>
      <button
        type="button"
        className="action-tertiary action-icon lg:hidden"
        popoverTarget="admin-menu"
        aria-label={__('Menu')}
      >
        <Icon name="icon-menu" />
      </button>
      <a className="logo" href={url('')}>
        <img src={assetUrl('images/logo.svg')} alt="" width="26" height="26" />
        <span className="truncate max-sm:sr-only">
          {configValue('general/store_information/name') || 'Cerise'}
        </span>
      </a>
    </div>
  );
}
