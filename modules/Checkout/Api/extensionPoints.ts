import type { PricedCart } from './CurrentCart';

/** A component of a `jsLayout`. @api */
export interface JsLayoutNode {
  component?: string;
  config?: Record<string, unknown>;
  children?: Record<string, JsLayoutNode>;
  [setting: string]: unknown;
}

/** @api */
export interface JsLayout {
  components: Record<string, JsLayoutNode>;
}

/** Add it to the `layoutProcessors` of `Cerise\Checkout\Block\Onepage`, in etc/frontend/di.xml. @api */
export interface LayoutProcessor {
  /** `${ }` in the result is evaluated in the browser: put users' text in a `ConfigProvider` instead. */
  process(jsLayout: JsLayout): JsLayout | Promise<JsLayout>;
}

/** Add it to the `configProviders` of `Cerise\Checkout\Model\CompositeConfigProvider`, in etc/frontend/di.xml. @api */
export interface ConfigProvider {
  /** Merged deeply into `window.checkoutConfig`. */
  getConfig(checkout: PricedCart): object | Promise<object>;
}

/** The node with a uiRegistry name, such as `checkout.sidebar.summary`. @api */
export function jsLayoutNode(jsLayout: JsLayout, name: string): JsLayoutNode | undefined {
  const root: JsLayoutNode = { children: jsLayout.components };
  return name.split('.').reduce<JsLayoutNode | undefined>((node, key) => node?.children?.[key], root);
}
