import { currentContext } from '#framework/context';
import { pool, type Deps } from '#framework/di';
import { UserError } from '#framework/error';
import { __ } from '#framework/i18n';
import type { SectionSource } from '../Api/SectionSource';

export default class SectionPool {
  /** An item is a source, or the name of its class. */
  static inject = { sectionSourceMap: pool<SectionSource | string>() };

  constructor(private readonly deps: Deps<typeof SectionPool>) {}

  getSectionNames(): string[] {
    return Object.keys(this.deps.sectionSourceMap);
  }

  /** Each section with its `data_id`, the time of loading in Unix seconds. */
  async getSectionsData(names: readonly string[] = this.getSectionNames()): Promise<Record<string, object>> {
    // Every name is checked first, because loading the messages uses them up.
    const sources = [...new Set(names)].map((name) => ({ name, source: this.sourceOf(name) }));
    const dataId = Math.floor(Date.now() / 1000);
    const sections = sources.map(async ({ name, source }) => {
      return [name, { ...(await source.getSectionData()), data_id: dataId }] as const;
    });
    return Object.fromEntries(await Promise.all(sections));
  }

  private sourceOf(name: string): SectionSource {
    const { sectionSourceMap } = this.deps;
    const source = Object.hasOwn(sectionSourceMap, name) ? sectionSourceMap[name] : undefined;
    if (!source) throw new UserError(__('There is no section "%1".', name));
    const { runtime, area } = currentContext();
    return typeof source === 'string' ? runtime.container(area).getNamed<SectionSource>(source) : source;
  }
}
