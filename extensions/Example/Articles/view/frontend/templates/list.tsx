import type { ReactNode } from 'react';
import { __ } from 'cerise-commerce/framework/i18n';
import type { PropsOf } from 'cerise-commerce/framework/layout';
import type ArticleList from '../../../Block/ArticleList';

export default function List({ teasers }: PropsOf<ArticleList>): ReactNode {
  if (teasers.length === 0) return <p className="text-muted">{__('There are no articles yet.')}</p>;
  return (
    <div className="grid gap-10 md:grid-cols-2 lg:grid-cols-3">
      {teasers.map(({ id, name, summary, topic }) => (
        <article key={id} className="space-y-2 border-t pt-5">
          {topic && <p className="text-sm text-muted">{topic}</p>}
          <h2 className="heading">{name}</h2>
          {summary && <p>{summary}</p>}
        </article>
      ))}
    </div>
  );
}
