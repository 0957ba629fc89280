import { currentTheme, currentViewArea } from '#framework/config';
import { perApplication } from '#framework/context';
import { etcRoots, themeChain, visibleFiles, type Registry, type ViewArea } from '#framework/module';
import { didYouMean, isTrue, requiredAttribute, SourceError, type XmlNode } from '#framework/xml';
import { Definitions } from './Definitions';
import { mergeNodes, readNode } from './readNode';
import type { DeclaredNode } from './UiNode';

export type UiSources = Pick<Registry, 'etc' | 'viewXml' | 'themes'>;

/** The UI component files that one area and theme see. */
export class UiFiles {
  readonly definitions: Definitions;
  private readonly roots = new Map<string, XmlNode[]>();
  private readonly merged = new Map<string, DeclaredNode>();

  constructor(sources: UiSources, area: ViewArea, theme: string) {
    this.definitions = new Definitions(etcRoots(sources, 'ui_definition.xml'));
    const files = sources.viewXml.filter((file) => file.kind === 'ui_component');
    for (const { path, root } of visibleFiles(files, area, themeChain(sources.themes, theme))) {
      const name = path.replace(/\.xml$/, '');
      this.roots.set(name, [...(this.roots.get(name) ?? []), root]);
    }
  }

  names(): string[] {
    return [...this.roots.keys()];
  }

  /** Whether it serves as a base for other files, and so need not be complete. */
  isBase(name: string): boolean {
    const isAbstract = this.roots.get(name)?.some((root) => isTrue(root.attributes['abstract']));
    return isAbstract || [...this.roots.values()].flat().some((root) => root.attributes['extends'] === name);
  }

  find(name: string): DeclaredNode | undefined {
    if (!this.roots.has(name)) return undefined;
    const node =
      this.merged.get(name) ??
      this.layers(name, [])
        .map((root) => readNode(root, name, this.definitions))
        .reduce(mergeNodes);
    this.merged.set(name, node);
    return node;
  }

  /** Weakest first: the files that `extends` names, then the component's own. */
  private layers(name: string, heirs: readonly string[]): XmlNode[] {
    const own = this.roots.get(name) ?? [];
    const extending = own.findLast((root) => root.attributes['extends']);
    if (!extending) return own;
    const base = requiredAttribute(extending, 'extends');
    if (!this.roots.has(base)) {
      const others = this.names().filter((other) => other !== name);
      throw new SourceError(extending, `There is no file "${base}" to extend.${didYouMean(base, others)}`);
    }
    if (heirs.includes(name)) throw new SourceError(extending, `"${name}" extends itself.`);
    return [...this.layers(base, [...heirs, name]), ...own];
  }
}

const filesOf = perApplication(
  ({ registry }, area: ViewArea, theme: string) => new UiFiles(registry, area, theme),
);

export function currentUiFiles(): UiFiles {
  return filesOf(currentViewArea(), currentTheme());
}
