import type { ReactNode } from 'react';
import type { ChildView, TemplateProps } from '#framework/layout';

function rank(section: ChildView): number {
  return Number(section.arguments['sort_order'] ?? Number.MAX_SAFE_INTEGER);
}

/** One folding section for each child in the group `detailed_info`, by `sort_order`, under its `title`. */
export default function Details({ block }: TemplateProps): ReactNode {
  const sections = block.group('detailed_info').filter((section) => section.content);
  if (sections.length === 0) return null;
  sections.sort((first, second) => rank(first) - rank(second));
  return (
    <div className="product info detailed">
      {sections.map((section, index) => (
        <details key={section.name} id={section.alias} className="disclosure" open={index === 0}>
          <summary>{String(section.arguments['title'] ?? '')}</summary>
          {section.content}
        </details>
      ))}
    </div>
  );
}
