import type { ReactNode } from 'react';
import { KnockoutScope } from 'cerise-commerce/components/ui/KnockoutScope';
import { __ } from 'cerise-commerce/framework/i18n';
import { MagentoInit, type TemplateProps } from 'cerise-commerce/framework/layout';

/** A block without a class hands its arguments to its template. */
export default function Counter({ jsLayout }: TemplateProps<{ jsLayout: object }>): ReactNode {
  return (
    <section className="panel-card grid gap-3">
      <h2 className="text-lg font-medium">{__('A Knockout component')}</h2>
      <KnockoutScope name="counter" />
      <MagentoInit components={{ 'Magento_Ui/js/core/app': jsLayout }} />
    </section>
  );
}
