import type { Option, OptionSource } from '#framework/layout';
import { countries } from '../../../Api/countries';

export default class Country implements OptionSource {
  toOptionArray(): Option[] {
    return countries().map(({ code, name }) => ({ value: code, label: name }));
  }
}
