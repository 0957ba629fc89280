import type { ReactNode } from 'react';
import { url } from '#framework/http';
import { __ } from '#framework/i18n';
import type { PropsOf } from '#framework/layout';
import type DocumentView from '#modules/Sales/Block/DocumentView';
import { FormKey } from '../../Backend/form-key';

export default function Tracks({ document, block }: PropsOf<DocumentView>): ReactNode {
  if (document.kind !== 'shipment') return null;
  const addForm = block.children({ action: url('sales/shipment/addTrack', { shipment_id: document.id }) });
  return (
    <section className="admin-card">
      <h2 className="admin-card-title">{__('Tracking')}</h2>
      {document.tracks.length === 0 && <p className="text-muted">{__('There is no tracking number yet.')}</p>}
      <ul className="grid gap-1">
        {document.tracks.map((track) => (
          <li key={track.id} className="flex items-center gap-2 wrap-anywhere">
            {track.title}
            {track.url ? (
              <a className="link" href={track.url} target="_blank" rel="noreferrer">
                {track.trackNumber}
              </a>
            ) : (
              <span>{track.trackNumber}</span>
            )}
            {addForm && (
              <form
                method="post"
                action={url('sales/shipment/removeTrack', { track_id: track.id })}
                className="ms-auto"
              >
                <FormKey />
                <button type="submit" className="action-icon" aria-label={__('Remove %1', track.trackNumber)}>
                  <span className="icon icon-trash-2" aria-hidden="true" />
                </button>
              </form>
            )}
          </li>
        ))}
      </ul>
      {addForm}
    </section>
  );
}
