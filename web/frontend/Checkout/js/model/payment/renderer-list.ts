import ko from 'knockout';

/** @api */
export interface RendererEntry {
  /** The payment method's code. */
  type: string;
  component: string;
  config?: object;
}

/** Push an entry to draw a method yourself. One without an entry gets `view/payment/default`. @api */
export default ko.observableArray<RendererEntry>();
