import type { ReactNode } from 'react';
import { __ } from '#framework/i18n';
import type { ImportBehavior } from '#modules/ImportExport/Api/Importers';
import type { Task } from '#modules/ImportExport/Model/Admin/task';

export function behaviorLabels(): Record<ImportBehavior, string> {
  return { append: __('Add and update'), replace: __('Replace'), delete: __('Delete') };
}

export function StatusBadge({ task: { status, options, result } }: { task: Task }): ReactNode {
  if (status === 'waiting') return <span className="badge">{__('Waiting')}</span>;
  if (status === 'running') return <span className="badge badge-info">{__('Running')}</span>;
  if (status === 'failed') return <span className="badge badge-danger">{__('Failed')}</span>;
  if (options.dryRun) return <span className="badge">{__('Checked')}</span>;
  if (result.refusedRows > 0) return <span className="badge badge-warning">{__('Rows refused')}</span>;
  return <span className="badge badge-success">{__('Imported')}</span>;
}

export function NoKinds(): ReactNode {
  return (
    <div className="admin-card admin-empty">
      <span className="icon icon-lock" aria-hidden="true" />
      <p>{__('Your role also needs access to the data itself, such as products or customers.')}</p>
    </div>
  );
}
