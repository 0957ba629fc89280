import {
  canonicalId,
  canonicalThemeId,
  visibleFiles,
  type ViewArea,
  type ViewXmlFile,
} from '#framework/module';
import { childrenNamed, requiredAttribute, SourceError, type XmlNode } from '#framework/xml';

const OVERRIDE = /^override\/(?:base|theme\/([^/]+\/[^/]+))\/([^/]+)\.xml$/;

interface Slot {
  /** The file that first took this position. Overrides name it. */
  original: ViewXmlFile;
  root: XmlNode;
}

/** The layout or page layout files that one area and theme see, by handle and in merge order. */
export class LayoutFiles {
  private readonly byHandle = new Map<string, Slot[]>();

  constructor(files: readonly ViewXmlFile[], area: ViewArea, themeChain: readonly string[]) {
    for (const file of visibleFiles(files, area, themeChain)) {
      const [, overriddenTheme, overriddenHandle] = OVERRIDE.exec(file.path) ?? [];
      if (overriddenHandle) this.override(file, overriddenHandle, overriddenTheme);
      else this.append(file);
    }
  }

  has(handle: string): boolean {
    return this.byHandle.has(handle);
  }

  handles(): string[] {
    return [...this.byHandle.keys()];
  }

  /** The roots of the handles' files. An included handle comes before the file that includes it, and once. */
  stream(handles: readonly string[]): XmlNode[] {
    const seen = new Set<string>();
    const emit = (handle: string): XmlNode[] => {
      if (seen.has(handle)) return [];
      seen.add(handle);
      return (this.byHandle.get(handle) ?? []).flatMap(({ root }) => {
        const included = childrenNamed(root, 'update').map((node) => requiredAttribute(node, 'handle'));
        return [...included.flatMap(emit), root];
      });
    };
    return handles.flatMap(emit);
  }

  private append(file: ViewXmlFile): void {
    const handle = file.path.replace(/\.xml$/, '');
    this.byHandle.set(handle, [...(this.byHandle.get(handle) ?? []), { original: file, root: file.root }]);
  }

  private override(file: ViewXmlFile, handle: string, theme: string | undefined): void {
    const owner = theme && canonicalThemeId(theme);
    const isTarget = ({ original }: Slot): boolean =>
      original.module === canonicalId(file.module) && original.theme === owner;
    const slot = this.byHandle.get(handle)?.filter(isTarget).at(-1);
    if (!slot) {
      const where = owner ? `The theme ${owner}` : file.module;
      throw new SourceError(file.root, `${where} has no ${handle}.xml for this file to override.`);
    }
    slot.root = file.root;
  }
}
