import type { ReactNode } from 'react';
import { Icon } from '#components/ui/Icon';
import { url } from '#framework/http';
import { __ } from '#framework/i18n';
import { mageInit } from '#framework/layout';

export default function Search(): ReactNode {
  const config = { url: url('adminhtml/index/globalSearch') };
  return (
    <div className="global-search" role="search" {...mageInit({ 'Cerise_Backend/js/global-search': config })}>
      <Icon name="icon-search" />
      <input
        type="text"
        className="admin__control-text"
        role="combobox"
        autoComplete="off"
        placeholder={__('Search')}
        aria-label={__('Search the admin')}
        aria-keyshortcuts="/ Control+K Meta+K"
        aria-controls="global-search-hits"
        aria-expanded="false"
      />
      <kbd aria-hidden="true">/</kbd>
      <div className="admin-popover" hidden>
        <div id="global-search-hits" role="listbox" aria-label={__('Search results')} />
        <p role="status" className="px-2.5 py-2 text-muted empty:hidden" />
      </div>
    </div>
  );
}
