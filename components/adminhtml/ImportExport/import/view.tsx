import type { ReactNode } from 'react';
import { url } from '#framework/http';
import { __, formatDate, formatNumber } from '#framework/i18n';
import { mageInit, type PropsOf } from '#framework/layout';
import type TaskView from '#modules/ImportExport/Block/TaskView';
import { behaviorLabels, StatusBadge } from '../parts';

type Props = PropsOf<TaskView>;

function Progress({ task }: Props): ReactNode {
  const config = { url: url('transfer/import/progress', { id: task.id }) };
  return (
    <section className="admin-card" {...mageInit({ 'Cerise_ImportExport/js/progress': config })}>
      <h2 className="admin-card-title flex items-center gap-2">
        <span className="spinner text-accent" aria-hidden="true" />
        {task.options.dryRun ? __('Checking the file') : __('Importing')}
      </h2>
      <progress
        max={1}
        value={0}
        aria-label={__('Progress')}
        className="block h-2 w-full appearance-none overflow-hidden rounded-full bg-line [&::-moz-progress-bar]:bg-accent [&::-webkit-progress-bar]:bg-line [&::-webkit-progress-value]:bg-accent"
      />
      <div className="mt-2 flex flex-wrap justify-between gap-x-4 text-muted">
        <output className="tabular-nums">{__('Waiting to start…')}</output>
        <p>{__('It goes on if you leave this page.')}</p>
      </div>
    </section>
  );
}

function Figures({ task: { options, result }, behavior }: Props): ReactNode {
  const { dryRun } = options;
  const saved: [string, number][] = [
    [dryRun ? __('To create') : __('Created'), result.created],
    [dryRun ? __('To update') : __('Updated'), result.updated],
  ];
  const deleted: [string, number][] = [[dryRun ? __('To delete') : __('Deleted'), result.deleted]];
  const figures = [
    ...(behavior === 'delete' ? deleted : saved),
    [__('Rows refused'), result.refusedRows] as const,
  ];
  return (
    <dl className="admin-card flex gap-4">
      {figures.map(([label, count]) => (
        <div key={label} className="flex-1">
          <dt className="text-muted">{label}</dt>
          <dd className="mt-1 text-2xl font-semibold tabular-nums">{formatNumber(count)}</dd>
        </div>
      ))}
    </dl>
  );
}

function Refusals({ task, refusals, hasMoreRefusals }: Props): ReactNode {
  if (refusals.length === 0) return null;
  return (
    <section className="admin-card">
      <div className="mb-3 flex flex-wrap items-center justify-between gap-2">
        <h2 className="admin-card-title mb-0">{__('Refused rows')}</h2>
        <a className="action-secondary" href={url('transfer/import/errors', { id: task.id })}>
          <span className="icon icon-download" aria-hidden="true" />
          {__('Download the error report')}
        </a>
      </div>
      <ul>
        {refusals.map(({ id, lines: [line = 0], column, subject, message }) => (
          <li
            key={id}
            className="grid gap-x-4 border-t py-2.5 wrap-anywhere last:pb-0 sm:grid-cols-[14rem_1fr]"
          >
            <div>
              <span className="font-medium">
                {column ? __('Line %1, column %2', line, column) : __('Line %1', line)}
              </span>
              <div className="text-muted">{subject}</div>
            </div>
            <p>{message}</p>
          </li>
        ))}
      </ul>
      {hasMoreRefusals && (
        <p className="mt-3 border-t pt-3 text-muted">
          {__('These are the first %1. The report has all of them.', refusals.length)}
        </p>
      )}
    </section>
  );
}

function Definitions({ task: { options, result } }: Props): ReactNode {
  if (result.definitions.length === 0) return null;
  return (
    <section className="admin-card">
      <h2 className="admin-card-title">{options.dryRun ? __('Also to create') : __('Also created')}</h2>
      <dl className="grid gap-3">
        {result.definitions.map(({ heading, count, names }) => (
          <div key={heading}>
            <dt className="font-medium">
              {heading} ({formatNumber(count)})
            </dt>
            <dd className="text-muted wrap-anywhere">
              {[...names, ...(count > names.length ? ['…'] : [])].join(' · ')}
            </dd>
          </div>
        ))}
      </dl>
    </section>
  );
}

function Outcome(props: Props): ReactNode {
  const { options, result } = props.task;
  return (
    <>
      {result.error && <p className="message message-error wrap-anywhere">{result.error}</p>}
      {options.dryRun && !result.error && (
        <p className="message">{__('This was a dry run. Nothing was changed.')}</p>
      )}
      {(!result.error || result.done > 0) && <Figures {...props} />}
      {result.notes.length > 0 && (
        <ul className="message message-warning grid gap-1 wrap-anywhere">
          {result.notes.map((note, index) => (
            <li key={index}>{note}</li>
          ))}
        </ul>
      )}
      <Refusals {...props} />
      <Definitions {...props} />
    </>
  );
}

export default function View(props: Props): ReactNode {
  const { task, label, behavior } = props;
  const isOver = task.status === 'finished' || task.status === 'failed';
  return (
    <div className="admin-stack max-w-4xl">
      <p className="flex flex-wrap items-center gap-x-3 gap-y-1 text-muted">
        {isOver && <StatusBadge task={task} />}
        {[label, behaviorLabels()[behavior], formatDate(task.createdAt), task.userName].join(' · ')}
      </p>
      {isOver ? <Outcome {...props} /> : <Progress {...props} />}
    </div>
  );
}
