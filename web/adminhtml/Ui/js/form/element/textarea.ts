import Abstract, { type Field } from 'Cerise_Ui/js/form/element/abstract';

export default Abstract.extend<Field>({
  defaults: { elementTmpl: 'ui/form/element/textarea', rows: 3 },
});
