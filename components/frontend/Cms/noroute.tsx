import type { ReactNode } from 'react';
import { EmptyState } from '#components/ui/EmptyState';
import { rawHtml, type PropsOf } from '#framework/layout';
import type Page from '#modules/Cms/Block/Page';

export default function CmsNoroute({ heading, html, block }: PropsOf<Page>): ReactNode {
  return (
    <div className="noroute-page">
      <EmptyState icon="icon-compass" heading="h1" title={heading} />
      {html && <div className="cms-content">{rawHtml(html)}</div>}
      <div className="mt-8 flex flex-wrap justify-center gap-3">{block.children()}</div>
    </div>
  );
}
