import type { ReactNode } from 'react';
import { __ } from 'cerise-commerce/framework/i18n';

export default function Banner(): ReactNode {
  return (
    <p className="bg-accent px-gutter py-1.5 text-center text-xs font-bold tracking-widest text-on-action uppercase">
      {__('Open all night')}
    </p>
  );
}
