import Select, { type Select as SelectField } from 'Cerise_Ui/js/form/element/select';

export default Select.extend<SelectField>({
  initObservable() {
    this._super();
    return this.setOptions(window.checkoutConfig.countries.map(({ value, label }) => ({ value, label })));
  },
});
