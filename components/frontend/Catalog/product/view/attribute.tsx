import type { ReactNode } from 'react';
import { rawHtml, type PropsOf } from '#framework/layout';
import type Description from '#modules/Catalog/Block/Product/View/Description';

export default function AttributeText({ code, html }: PropsOf<Description>): ReactNode {
  return html ? (
    <div className={`product attribute rich-text text-muted ${code}`}>{rawHtml(html)}</div>
  ) : null;
}
