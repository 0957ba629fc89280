import type { ReactNode } from 'react';
import { rawHtml, type PropsOf } from '#framework/layout';
import type Block from '#modules/Cms/Block/Block';

export default function CmsContent({ html }: PropsOf<Block>): ReactNode {
  return html ? <div className="cms-content">{rawHtml(html)}</div> : null;
}
