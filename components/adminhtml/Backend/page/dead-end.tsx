import type { ReactNode } from 'react';
import { Icon } from '#components/ui/Icon';
import type { TemplateProps } from '#framework/layout';

type Props = TemplateProps<{ icon: string; heading: string; text: string }>;

export default function DeadEnd({ icon, heading, text }: Props): ReactNode {
  return (
    <div className="admin-card admin-empty">
      <Icon name={`icon-${icon}`} />
      <h2>{heading}</h2>
      <p>{text}</p>
    </div>
  );
}
