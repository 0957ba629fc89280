import type { ReactNode } from 'react';
import { __ } from 'cerise-commerce/framework/i18n';
import { mageInit, MagentoInit } from 'cerise-commerce/framework/layout';

const BY_HAND = `require(['Example_Playground/js/hello'], function (hello) {
  hello({ from: 'require' }, document.getElementById('by-hand'));
});`;

export default function Starts(): ReactNode {
  return (
    <section className="panel-card grid gap-3">
      <h2 className="text-lg font-medium">{__('Three ways to start')}</h2>
      <p {...mageInit({ 'Example_Playground/js/hello': { from: 'data-mage-init' } })} />

      <p id="by-selector" />
      <MagentoInit
        selector="#by-selector"
        components={{ 'Example_Playground/js/hello': { from: 'x-magento-init' } }}
      />

      <p id="by-hand" />
      <script dangerouslySetInnerHTML={{ __html: BY_HAND }} />
    </section>
  );
}
