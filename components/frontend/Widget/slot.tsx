import type { ReactNode } from 'react';
import { rawHtml, type PropsOf } from '#framework/layout';
import type Slot from '#modules/Widget/Block/Slot';

export default function WidgetSlot({ widgets }: PropsOf<Slot>): ReactNode {
  return widgets.map((html, index) => (
    <div key={index} className="widget placed-widget">
      {rawHtml(html)}
    </div>
  ));
}
