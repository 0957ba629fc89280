import type { ReactNode } from 'react';
import type { TemplateProps } from '#framework/layout';

/** Children that an extension adds print below the core's areas. */
export default function Data({ block }: TemplateProps): ReactNode {
  const main = block.list().filter(({ alias }) => alias !== 'sidebar');
  return (
    <div id="order-data" className="order-create">
      <div className="admin-stack">
        {main.map(({ name, content }) => (
          <div key={name} id={`order-slot-${name}`} className="contents">
            {content}
          </div>
        ))}
      </div>
      <div className="admin-stack xl:sticky xl:top-20">{block.child('sidebar')}</div>
    </div>
  );
}
