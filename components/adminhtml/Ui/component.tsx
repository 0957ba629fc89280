import type { ReactNode } from 'react';
import { __ } from '#framework/i18n';
import { mageInit, MagentoInit, rawHtml, type PropsOf } from '#framework/layout';
import type UiComponent from '#modules/Ui/Block/UiComponent';

export default function Component({ view }: PropsOf<UiComponent>): ReactNode {
  if ('refusal' in view) {
    return (
      <p className="message message-error" role="alert">
        {view.refusal}
      </p>
    );
  }
  const waiting = view.spinner && {
    'data-waiting': '',
    ...mageInit({ 'Cerise_Ui/js/lib/spinner': view.spinner }),
  };
  return (
    <>
      <div className="ui-component" data-bind={`scope: '${view.scope}'`}>
        {rawHtml('<!-- ko template: getTemplate() --><!-- /ko -->')}
      </div>
      <div className="ui-component-placeholder" role="status" aria-label={__('Loading')} {...waiting} />
      <MagentoInit components={{ 'Cerise_Ui/js/core/app': view.layout }} />
    </>
  );
}
