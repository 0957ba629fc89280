import type { ReactNode } from 'react';
import { __ } from '#framework/i18n';
import { rawHtml } from '#framework/layout';

/** Where a Knockout component prints, with a spinner for as long as it has printed nothing. @api */
export function KnockoutScope({ name, className }: { name: string; className?: string }): ReactNode {
  return (
    <div data-bind={`scope: '${name}'`} className={className}>
      {rawHtml('<!-- ko template: getTemplate() --><!-- /ko -->')}
      <p className="scope-placeholder" role="status">
        <span className="spinner size-6" />
        <span className="sr-only">{__('Loading…')}</span>
      </p>
    </div>
  );
}
