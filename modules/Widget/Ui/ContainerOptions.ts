import type { Deps } from '#framework/di';
import type { Option, OptionSource } from '#framework/layout';
import Places from '../Model/Places';

export default class ContainerOptions implements OptionSource {
  static inject = { places: Places };
  constructor(private readonly deps: Deps<typeof ContainerOptions>) {}

  toOptionArray(): Promise<Option[]> {
    return this.deps.places.containers();
  }
}
