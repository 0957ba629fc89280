import Select, { type Select as SelectType } from 'Cerise_Ui/js/form/element/select';

/** Checkboxes if `multiple`, else radio buttons. */
export default Select.extend<SelectType>({
  defaults: { elementTmpl: 'ui/form/element/checkbox-set', multiple: false },

  normalizeData(value) {
    return this.multiple ? this._super() : (value ?? '');
  },
});
