import type { ReactNode } from 'react';
import { rawHtml, type PropsOf } from '#framework/layout';
import type Description from '#modules/Catalog/Block/Category/Description';

export default function CategoryDescription({ html }: PropsOf<Description>): ReactNode {
  return html ? <div className="category-description rich-text">{rawHtml(html)}</div> : null;
}
