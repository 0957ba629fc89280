import type { Option, OptionSource } from '#framework/layout';
import { allRegions } from '#modules/Directory/Api/countries';

export default class Regions implements OptionSource {
  async toOptionArray(): Promise<Option[]> {
    return (await allRegions()).map(({ id, name, countryCode }) => ({ value: id, label: name, countryCode }));
  }
}
