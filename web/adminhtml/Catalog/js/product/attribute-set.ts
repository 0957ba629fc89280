import registry from 'uiRegistry';
import Select, { type Select as SelectType } from 'Cerise_Ui/js/form/element/select';
import type { Form } from 'Cerise_Ui/js/form/form';
import draft from './draft';
import type { ProductProvider } from './provider';

/** Reopens the form with the fields of the set that is chosen. */
export default Select.extend<SelectType>({
  userChanges() {
    const address = String(this.getOption(this.value())?.['url']);
    draft.keep(address, (this.source as ProductProvider).data);
    registry.get<Form>(`${this.ns}.${this.ns}`)?.leaveTo(address);
  },

  hasChanged() {
    return (this.source as ProductProvider).hasDraft || this._super<boolean>();
  },
});
