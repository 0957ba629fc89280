import type { ReactNode } from 'react';
import { FormKey } from '#components/adminhtml/Backend/form-key';
import { url } from '#framework/http';
import { __ } from '#framework/i18n';
import type { PropsOf } from '#framework/layout';
import type TaskView from '#modules/ImportExport/Block/TaskView';

export default function Actions({ task, behavior }: PropsOf<TaskView>): ReactNode {
  const { id, status, upload, options, result } = task;
  const hasWork = result.created + result.updated + result.deleted > 0;
  const importLabel = result.refusedRows > 0 ? __('Import the other rows') : __('Import now');
  return (
    <>
      <a className="action-tertiary" href={url('transfer/import/index')}>
        <span className="icon icon-arrow-left" aria-hidden="true" />
        {__('Back')}
      </a>
      {options.dryRun && status === 'finished' && upload && hasWork && (
        <form method="post" action={url('transfer/import/confirm', { id })}>
          <FormKey />
          <button className={behavior === 'delete' ? 'action-danger' : 'action-primary'}>
            {behavior === 'delete' ? __('Delete now') : importLabel}
          </button>
        </form>
      )}
    </>
  );
}
