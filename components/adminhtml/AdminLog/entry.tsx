import { Fragment, type ReactNode } from 'react';
import { __, formatDate } from '#framework/i18n';
import type { PropsOf } from '#framework/layout';
import type Entry from '#modules/AdminLog/Block/Entry';
import type { LoggedChange } from '#modules/AdminLog/Model/describeChange';

function Change({ title, fields }: LoggedChange): ReactNode {
  return (
    <section className="admin-card admin-card-flush overflow-hidden">
      <h2 className="admin-card-title first-letter:uppercase">{title}</h2>
      {fields.length === 0 ? (
        <p className="px-4 pb-4 text-muted">{__('No value changed.')}</p>
      ) : (
        <table className="data-table table-fixed wrap-break-word">
          <thead>
            <tr>
              <th scope="col">{__('Field')}</th>
              <th scope="col">{__('Before')}</th>
              <th scope="col">{__('After')}</th>
            </tr>
          </thead>
          <tbody>
            {fields.map(({ name, before, after }) => (
              <tr key={name}>
                <th scope="row">{name}</th>
                <td className="text-muted">{before}</td>
                <td>{after}</td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
    </section>
  );
}

export default function LogEntry({ entry, changes }: PropsOf<Entry>): ReactNode {
  const facts = [
    [__('Time'), formatDate(entry.createdAt, { dateStyle: 'long', timeStyle: 'medium' })],
    [__('User'), `${entry.userName} (#${entry.userId})`],
    [__('IP address'), entry.address],
    [__('Action'), entry.action],
    [__('Record'), entry.subject],
  ];
  return (
    <div className="admin-stack max-w-5xl">
      <dl className="admin-card admin-details">
        {facts
          .filter(([, value]) => value)
          .map(([label, value]) => (
            <Fragment key={label}>
              <dt>{label}</dt>
              <dd>{value}</dd>
            </Fragment>
          ))}
      </dl>
      {changes.map((change, index) => (
        <Change key={index} {...change} />
      ))}
    </div>
  );
}
