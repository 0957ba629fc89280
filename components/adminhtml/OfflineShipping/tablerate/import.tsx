import type { ReactNode } from 'react';
import { FormKey } from '../../Backend/form-key';
import { url } from '#framework/http';
import { __ } from '#framework/i18n';
import type { PropsOf } from '#framework/layout';
import type RateImport from '#modules/OfflineShipping/Block/RateImport';

export default function Import({ websites }: PropsOf<RateImport>): ReactNode {
  const hasChoice = websites.length > 1;
  return (
    <form
      className="admin-card mb-5"
      method="post"
      encType="multipart/form-data"
      action={url('shipping/tablerate/import')}
    >
      <FormKey />
      <h2 className="admin-card-title mb-1">{__('Import rates')}</h2>
      <p className="max-w-3xl text-muted">
        {__(
          'The columns are country, region, zip, then order_subtotal, weight or items, and price. A * matches anything. The file replaces all rates with its condition.',
        )}
      </p>
      <div className="mt-4 flex flex-wrap items-end gap-3">
        {hasChoice && (
          <label className="admin__field">
            <span className="admin__field-label">{__('Website')}</span>
            <select name="website" className="admin__control-select">
              {websites.map(({ code, name }) => (
                <option key={code} value={code}>
                  {name}
                </option>
              ))}
            </select>
          </label>
        )}
        <label className="admin__field">
          <span className="admin__field-label">{__('CSV file')}</span>
          <input
            type="file"
            name="file"
            accept=".csv,.txt"
            required
            className="admin__control-text file:me-3 file:font-medium"
          />
        </label>
        <button className="action-primary">{__('Import')}</button>
        {websites.map(({ id, name }) => (
          <a key={id} className="action-tertiary" href={url('shipping/tablerate/export', { website: id })}>
            <span className="icon icon-download" aria-hidden="true" />
            {hasChoice ? __('Download for %1', name) : __('Download the current file')}
          </a>
        ))}
      </div>
    </form>
  );
}
