import type { ReactNode } from 'react';
import { url } from '#framework/http';
import { __ } from '#framework/i18n';
import type { PropsOf } from '#framework/layout';
import type ReportView from '#modules/Reports/Block/ReportView';
import Choice, { ScopeChoices } from '../choice';
import Table from './table';

function Day({ name, label, value }: Record<'name' | 'label' | 'value', string>): ReactNode {
  return (
    <div className="grid gap-1 max-sm:flex-1">
      <label className="admin__field-label" htmlFor={`report-${name}`}>
        {label}
      </label>
      <input
        id={`report-${name}`}
        type="date"
        name={name}
        defaultValue={value}
        className="admin__control-text"
        required
      />
    </div>
  );
}

function Filter({ choices, scope }: PropsOf<ReportView>): ReactNode {
  const units = { day: __('Day'), month: __('Month'), year: __('Year'), all: __('Whole range') };
  const bases = { ordered: __('Orders'), invoiced: __('Invoices') };
  return (
    <form action={url('*/*/*')} className="admin-card flex flex-wrap items-end gap-3">
      <Day name="from" label={__('From')} value={choices.from} />
      <Day name="to" label={__('To')} value={choices.to} />
      <Choice name="period_type" label={__('Period')} value={choices.unit} options={Object.entries(units)} />
      <Choice name="basis" label={__('Count')} value={choices.basis} options={Object.entries(bases)} />
      <ScopeChoices scope={scope} />
      <button className="action-primary">{__('Show report')}</button>
    </form>
  );
}

export default function View(props: PropsOf<ReportView>): ReactNode {
  const { description, scope, refusal, table, exportUrls } = props;
  const exports = [
    [exportUrls.csv, __('Export CSV')],
    [exportUrls.xlsx, __('Export Excel')],
  ];
  return (
    <div className="admin-stack">
      <Filter {...props} />
      {refusal && (
        <div className="message message-error" role="alert">
          {refusal}
        </div>
      )}
      {table && (
        <section className="admin-card admin-card-flush overflow-hidden">
          <header className="flex flex-wrap items-center gap-2 border-b p-4">
            <p className="flex-[1_1_20rem] text-muted">
              {description} {__('Refunds count on the day they are made. Time zone: %1.', scope.zone)}
            </p>
            {table.rows.length > 0 &&
              exports.map(([href, label]) => (
                <a key={href} href={href} className="action-secondary">
                  <span className="icon icon-download" aria-hidden="true" />
                  {label}
                </a>
              ))}
          </header>
          <Table {...table} />
        </section>
      )}
    </div>
  );
}
