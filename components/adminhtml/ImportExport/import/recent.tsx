import type { ReactNode } from 'react';
import { url } from '#framework/http';
import { __, formatDate, formatNumber } from '#framework/i18n';
import type { PropsOf } from '#framework/layout';
import type ImportForm from '#modules/ImportExport/Block/ImportForm';
import { StatusBadge } from '../parts';

export default function Recent({ recent, kinds }: PropsOf<ImportForm>): ReactNode {
  if (recent.length === 0) return null;
  return (
    <section className="mt-6 max-w-4xl">
      <h2 className="admin-card-title">{__('Recent imports')}</h2>
      <div className="admin-card admin-card-flush">
        <div className="data-table-wrap">
          <table className="data-table">
            <thead>
              <tr>
                <th>{__('File')}</th>
                <th>{__('Status')}</th>
                <th className="numeric max-sm:hidden">{__('Rows refused')}</th>
                <th className="max-sm:hidden">{__('Started')}</th>
              </tr>
            </thead>
            <tbody>
              {recent.map((task) => (
                <tr key={task.id}>
                  <td>
                    <a className="link wrap-anywhere" href={url('transfer/import/view', { id: task.id })}>
                      {task.fileName}
                    </a>
                    <div className="text-muted">{kinds.find(({ name }) => name === task.kind)?.label}</div>
                  </td>
                  <td>
                    <StatusBadge task={task} />
                  </td>
                  <td className="numeric max-sm:hidden">{formatNumber(task.result.refusedRows)}</td>
                  <td className="max-sm:hidden">
                    {formatDate(task.createdAt)}
                    <div className="text-muted">{task.userName}</div>
                  </td>
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      </div>
    </section>
  );
}
