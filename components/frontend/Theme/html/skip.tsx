import type { ReactNode } from 'react';
import { __ } from '#framework/i18n';

export default function Skip(): ReactNode {
  return (
    <a className="action skip" href="#maincontent">
      {__('Skip to content')}
    </a>
  );
}
