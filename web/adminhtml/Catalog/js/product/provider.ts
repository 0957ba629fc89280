import Provider, { type FormProvider } from 'Cerise_Ui/js/form/provider';
import draft from './draft';

/** Brings back what was typed before the attribute set was changed. */
export interface ProductProvider extends FormProvider {
  hasDraft: boolean;
}

export default Provider.extend<ProductProvider>({
  initialize() {
    this._super();
    const kept = draft.take();
    this.hasDraft = kept !== undefined;
    if (!kept) return this;
    const product = { ...(this.data['product'] as object), ...(kept['product'] as object) };
    this.set('data', { ...this.data, ...kept, product });
    return this;
  },
});
