import type { ReactNode } from 'react';
import { __ } from 'cerise-commerce/framework/i18n';
import type { PropsOf } from 'cerise-commerce/framework/layout';
import type NewBadgeBlock from '../../../Block/NewBadge';

export default function NewBadge({ isNew }: PropsOf<NewBadgeBlock>): ReactNode {
  return isNew ? <p className="example-new badge accent -mb-3 self-start">{__('New')}</p> : null;
}
