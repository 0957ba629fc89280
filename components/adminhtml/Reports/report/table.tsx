import type { ReactNode } from 'react';
import { __ } from '#framework/i18n';
import type { ReportTable } from '#modules/Reports/Block/ReportView';

export default function Table({ columns, rows, totals, hiddenRows }: ReportTable): ReactNode {
  if (rows.length === 0) {
    return (
      <div className="admin-empty">
        <span className="icon icon-chart-column" aria-hidden="true" />
        <h2>{__('Nothing in this period')}</h2>
        <p>{__('Try other dates. Orders that are canceled or await an online payment do not count.')}</p>
      </div>
    );
  }
  const classOf = (index: number): string | undefined =>
    columns[index]?.type === 'text' ? undefined : 'numeric';
  const cellsOf = (cells: string[]): ReactNode =>
    cells.map((cell, index) => (
      <td key={index} className={classOf(index)}>
        {cell}
      </td>
    ));
  return (
    <div className="data-table-wrap rounded-none" role="region" aria-label={__('Report')} tabIndex={0}>
      <table className="data-table whitespace-nowrap">
        <thead>
          <tr>
            <th scope="col">{__('Period')}</th>
            {columns.map(({ key, label }, index) => (
              <th key={key} scope="col" className={classOf(index)}>
                {label}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ period, cells }, index) => (
            <tr key={index}>
              <th scope="row">
                <span className={period === rows[index - 1]?.period ? 'sr-only' : undefined}>{period}</span>
              </th>
              {cellsOf(cells)}
            </tr>
          ))}
        </tbody>
        {totals && (
          <tfoot className="bg-canvas font-semibold">
            <tr>
              <th scope="row" className="font-semibold">
                {__('Total')}
              </th>
              {cellsOf(totals)}
            </tr>
          </tfoot>
        )}
      </table>
      {hiddenRows > 0 && (
        <p className="border-t p-4 text-muted">{__('%1 more rows are in the export.', hiddenRows)}</p>
      )}
    </div>
  );
}
