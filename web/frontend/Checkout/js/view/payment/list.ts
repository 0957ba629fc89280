import ko from 'knockout';
import Component, { type UiCollection } from 'uiComponent';
import registry from 'uiRegistry';
import selectPaymentMethod from '../../action/select-payment-method';
import checkoutData from '../../checkout-data';
import methodList from '../../model/payment/method-list';
import rendererList, { type RendererEntry } from '../../model/payment/renderer-list';
import quote from '../../model/quote';
import type { PaymentOffer } from '../../types';
import type DefaultRenderer from './default';
import type { PaymentRenderer } from './default';

const DEFAULT_RENDERER = 'Cerise_Checkout/js/view/payment/default';
const REGION = 'payment-method-items';

export interface PaymentList extends UiCollection {
  /** Counts redraws, so that one which finishes late gives way. */
  turn: number;
  getRenderers(): PaymentRenderer[];
  getSelectedRenderer(): PaymentRenderer | undefined;
  draw(offers: PaymentOffer[], entries: RendererEntry[]): Promise<void>;
}

async function loadRenderer(
  item: PaymentOffer,
  entries: RendererEntry[],
): Promise<[typeof DefaultRenderer, { item: PaymentOffer; component: string }]> {
  const { component = DEFAULT_RENDERER, config } = entries.findLast(({ type }) => type === item.method) ?? {};
  const Renderer = ((await import(component)) as { default: typeof DefaultRenderer }).default;
  return [Renderer, { ...config, item, component }];
}

/** Keeps one renderer for each method on offer, and one of them chosen. */
export default Component.extend<PaymentList>({
  defaults: { template: 'Cerise_Checkout/payment-methods/list', turn: 0 },

  initialize() {
    this._super();
    ko.computed(() => void this.draw(methodList(), rendererList()));
    return this;
  },

  getRenderers() {
    return this.getRegion(REGION)() as PaymentRenderer[];
  },

  getSelectedRenderer() {
    return this.getRenderers().find((renderer) => renderer.getCode() === quote.paymentMethod()?.method);
  },

  async draw(offers, entries) {
    const turn = (this.turn += 1);
    const wanted = await Promise.all(offers.map((offer) => loadRenderer(offer, entries)));
    if (turn !== this.turn) return;

    for (const renderer of [...this.getRenderers()]) {
      const isWanted = wanted.some(
        ([, { item, component }]) => item.method === renderer.getCode() && component === renderer.component,
      );
      if (!isWanted) renderer.destroy();
    }
    wanted.forEach(([Renderer, config], position) => {
      const index = config.item.method;
      const name = `${this.name}.${index}`;
      if (registry.has(name)) return;
      const renderer = new Renderer({ ...config, name, index, parentName: this.name, displayArea: REGION });
      registry.set(name, renderer);
      this.insertChild(renderer, position);
    });

    const remembered = offers.find(({ method }) => method === checkoutData.getSelectedPaymentMethod());
    const chosen = remembered ?? offers[0];
    if (!this.getSelectedRenderer()) selectPaymentMethod(chosen ? { method: chosen.method } : null);
  },
});
