import Abstract, { type Field } from 'Cerise_Ui/js/form/element/abstract';
import addressConverter from '../model/address-converter';
import defaults, { type FollowsCountry } from './follows-country';

export default Abstract.extend<Field & FollowsCountry>({
  defaults,

  update(countryId) {
    this.setValidation('required-entry', addressConverter.countryOf(countryId)?.isPostcodeRequired ?? true);
  },
});
