import Select, { type Select as SelectType } from 'Cerise_Ui/js/form/element/select';

export default Select.extend<SelectType>({
  defaults: { elementTmpl: 'ui/form/element/multiselect', multiple: true },
});
