import { Container, pool, type Deps } from '#framework/di';
import type { Modifier } from '../../Api/Modifier';

/** The modifiers of one data provider. Each provider gets a virtual type of it. @api */
export default class Pool {
  static inject = { container: Container, modifiers: pool<{ class?: string; sortOrder?: number }>() };
  constructor(private readonly deps: Deps<typeof Pool>) {}

  /** In ascending `sortOrder`. A class that is listed twice runs once. */
  modifiers(): Modifier[] {
    const listed = Object.entries(this.deps.modifiers).filter(([, entry]) => entry);
    const entries = listed.map(([name, entry]) => {
      const sortOrder = Number(entry.sortOrder);
      if (!entry.class || !sortOrder) {
        throw new Error(`The modifier "${name}" needs a class and a sortOrder other than 0.`);
      }
      return { className: entry.class, sortOrder };
    });
    entries.sort((first, second) => first.sortOrder - second.sortOrder);
    return [...new Set(entries.map(({ className }) => this.deps.container.sharedNamed<Modifier>(className)))];
  }
}
