import type { ReactNode } from 'react';
import { __ } from '#framework/i18n';
import type { PropsOf } from '#framework/layout';
import type Reference from '#modules/Integration/Block/Reference';
import type { Call } from '#modules/Integration/Block/Reference';

function callerOf({ resources }: Call): string {
  if (resources.length === 0) return __('Anybody');
  return resources.map((resource) => (resource === 'self' ? __('A customer') : resource)).join(', ');
}

function CallDetails(call: Call): ReactNode {
  const parts = [
    [__('Query'), call.query],
    [__('Body'), call.body],
    [__('Answer'), call.answer],
  ].filter(([, text]) => text);
  return (
    <details className="group border-t border-line">
      <summary className="flex cursor-pointer flex-wrap items-baseline gap-x-3 gap-y-1 px-4 py-2.5">
        <span className="icon icon-chevron-down self-center text-muted group-open:rotate-180" aria-hidden />
        <span className="badge w-16 shrink-0 justify-center font-mono">{call.method}</span>
        <code className="min-w-0 flex-1 break-all" dir="ltr">
          {call.path}
        </code>
        <span className="text-xs text-muted max-sm:w-full">{callerOf(call)}</span>
      </summary>
      <div className="grid gap-4 px-4 pt-1 pb-4 md:auto-cols-fr md:grid-flow-col">
        {parts.map(([title, text]) => (
          <div key={title} className="min-w-0">
            <h3 className="mb-1 font-medium">{title}</h3>
            <pre
              className="rounded-md border border-line p-3 text-xs wrap-anywhere whitespace-pre-wrap"
              dir="ltr"
            >
              {text}
            </pre>
          </div>
        ))}
      </div>
    </details>
  );
}

export default function ApiReference({ address, downloadUrl, groups }: PropsOf<Reference>): ReactNode {
  return (
    <div className="admin-stack max-w-5xl">
      <div className="admin-card">
        <div className="flex flex-wrap items-center justify-between gap-3">
          <p>{__('Every path starts with %1. A key with a question mark is optional.', address)}</p>
          <a className="action-secondary" href={downloadUrl}>
            {__('Download OpenAPI document')}
          </a>
        </div>
        <nav className="mt-4 flex flex-wrap gap-x-4 gap-y-2" aria-label={__('Groups of calls')}>
          {groups.map(([name]) => (
            <a key={name} className="link" href={`#calls-${name}`}>
              {name}
            </a>
          ))}
        </nav>
      </div>
      {groups.map(([name, calls]) => (
        <section key={name} id={`calls-${name}`} className="admin-card admin-card-flush scroll-mt-20">
          <h2 className="admin-card-title">{name}</h2>
          {calls.map((call) => (
            <CallDetails key={call.method + call.path} {...call} />
          ))}
        </section>
      ))}
    </div>
  );
}
