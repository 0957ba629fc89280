import Abstract, { type Field } from 'Cerise_Ui/js/form/element/abstract';

/** Shows a value that cannot be edited. */
export default Abstract.extend<Field>({ defaults: { elementTmpl: 'ui/form/element/text' } });
