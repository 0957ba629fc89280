import type { PricedCart } from 'cerise-commerce/modules/Checkout/Api/CurrentCart';
import type { ConfigProvider } from 'cerise-commerce/modules/Checkout/Api/extensionPoints';
import { MAX_LENGTH, NOTE } from './CartNotes';

/** Adds to `window.checkoutConfig`, so that the note outlasts a reload. */
export default class NoteConfig implements ConfigProvider {
  getConfig({ cart }: PricedCart): object {
    return { exampleOrderNote: { text: cart.extensionAttributes[NOTE] ?? '', maxLength: MAX_LENGTH } };
  }
}
