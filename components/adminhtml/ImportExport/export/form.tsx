import type { ReactNode } from 'react';
import { FormKey } from '#components/adminhtml/Backend/form-key';
import { url } from '#framework/http';
import { __ } from '#framework/i18n';
import type { PropsOf } from '#framework/layout';
import type ExportForm from '#modules/ImportExport/Block/ExportForm';
import { NoKinds } from '../parts';

export default function Form({ kinds, websites }: PropsOf<ExportForm>): ReactNode {
  if (kinds.length === 0) return <NoKinds />;
  const files = kinds.flatMap(({ name, label, isForOneWebsite }) =>
    isForOneWebsite && websites.length > 1
      ? websites.map((website) => ({ name, label: `${label}: ${website.name}`, website: website.code }))
      : [{ name, label, website: '' }],
  );
  return (
    <div className="admin-stack max-w-3xl">
      <p className="text-muted">
        {__(
          'Each file can be edited and imported again. Pictures and customers’ password hashes are exported from the command line only.',
        )}
      </p>
      <ul className="admin-card divide-y py-1">
        {files.map(({ name, label, website }) => (
          <li key={name + website}>
            <form
              method="post"
              action={url('transfer/export/download')}
              aria-label={label}
              className="flex items-center gap-2 py-3"
            >
              <FormKey />
              <input type="hidden" name="kind" value={name} />
              <input type="hidden" name="website" value={website} />
              <span className="flex-1 font-medium">{label}</span>
              {['csv', 'xlsx'].map((format) => (
                <button key={format} className="action-secondary action-small" name="format" value={format}>
                  <span className="icon icon-download" aria-hidden="true" />
                  {format.toUpperCase()}
                </button>
              ))}
            </form>
          </li>
        ))}
      </ul>
    </div>
  );
}
