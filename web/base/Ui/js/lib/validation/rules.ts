import standard from 'Cerise_Ui/js/lib/validation/standard';

/** The validation rules by name. A mixin may add to them. @api */
export default { ...standard.rules };
