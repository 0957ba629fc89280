import type { ReactNode } from 'react';
import { Button } from 'cerise-commerce/components/ui/Button';
import { __ } from 'cerise-commerce/framework/i18n';
import { mageInit } from 'cerise-commerce/framework/layout';

function Panel({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <>
      <div data-role="collapsible" className="cursor-pointer border-t py-3 font-medium">
        {title}
      </div>
      <div data-role="content" className="pb-3 text-muted">
        {children}
      </div>
    </>
  );
}

export default function Widgets(): ReactNode {
  const accordion = { active: false, collapsible: true, multipleCollapsible: true, openAll: '#open-all' };
  const modal = { title: __('A modal'), trigger: '#open-modal', closeQuestion: __('Close it already?') };
  return (
    <section className="panel-card grid gap-3">
      <h2 className="text-lg font-medium">{__('Widgets with mixins')}</h2>
      <div {...mageInit({ accordion })}>
        <Panel title={__('What is a mixin?')}>
          {__('A function that gets a module and returns its replacement.')}
        </Panel>
        <Panel title={__('Where is it declared?')}>{__('In requirejs-config.js.')}</Panel>
      </div>
      <div className="flex flex-wrap gap-3">
        <Button id="open-all" variant="secondary">
          {__('Open all')}
        </Button>
        <Button id="open-modal" variant="secondary">
          {__('Open the modal')}
        </Button>
      </div>
      <p hidden {...mageInit({ 'Magento_Ui/js/modal/modal': modal })}>
        {__('This one asks before it closes.')}
      </p>
    </section>
  );
}
