import { resolve } from '#framework/context';
import type { Option, OptionSource } from '#framework/layout';
import { Stores } from '#modules/Store/Api/Stores';

export default class Store implements OptionSource {
  async toOptionArray(): Promise<Option[]> {
    return (await resolve(Stores).list()).map(({ id, name }) => ({ value: id, label: name }));
  }
}
