import type { ReactNode } from 'react';
import { Icon } from '#components/ui/Icon';
import type { TemplateProps } from '#framework/layout';

/** Its arguments are `title`, `text` and `url`. */
export default function Step({ block }: TemplateProps): ReactNode {
  const { title, text, url } = block.arguments;
  return (
    <li>
      <a className="flex items-center gap-4 rounded-lg px-2.5 py-2 hover:bg-canvas" href={String(url)}>
        <span className="flex-1">
          <span className="block font-medium">{String(title)}</span>
          <span className="text-muted">{String(text)}</span>
        </span>
        <Icon name="icon-chevron-right" />
      </a>
    </li>
  );
}
