import { LRUCache } from 'lru-cache';
import type { ViewArea, ViewXmlFile } from '#framework/module';
import { didYouMean, SourceError, type XmlNode } from '#framework/xml';
import { Instructions } from './Instructions';
import { LayoutFiles } from './LayoutFiles';
import type { Structure } from './LayoutNode';
import { readHead, type Head } from './readHead';
import { StructureBuilder } from './StructureBuilder';

export interface MergedLayout extends Structure {
  /** The requested handles that have files. */
  handles: string[];
  pageLayout: string | undefined;
  head: Head;
}

/** Merges the layout files of one area and theme. It needs no request, so tools can use it too. */
export class LayoutMerger {
  readonly layouts: LayoutFiles;
  readonly pageLayouts: LayoutFiles;
  private readonly merged = new LRUCache<string, MergedLayout>({ max: 500 });

  constructor(files: readonly ViewXmlFile[], area: ViewArea, themeChain: readonly string[]) {
    const ofKind = (kind: string): ViewXmlFile[] => files.filter((file) => file.kind === kind);
    this.layouts = new LayoutFiles(ofKind('layout'), area, themeChain);
    this.pageLayouts = new LayoutFiles(ofKind('page_layout'), area, themeChain);
  }

  /** @param pageLayout Beats the `layout` attribute of every file. */
  merge(requestedHandles: readonly string[], pageLayout?: string): MergedLayout {
    const handles = requestedHandles.filter((handle) => this.layouts.has(handle));
    const key = JSON.stringify([handles, pageLayout]);
    const layout = this.merged.get(key) ?? this.build(handles, pageLayout);
    this.merged.set(key, layout);
    return layout;
  }

  private build(handles: string[], forcedPageLayout: string | undefined): MergedLayout {
    const stream = this.layouts.stream(handles);
    const chooser = stream.filter((root) => root.attributes['layout']).at(-1);
    const pageLayout = forcedPageLayout ?? chooser?.attributes['layout'];
    const skeleton = pageLayout ? this.skeleton(pageLayout, forcedPageLayout ? undefined : chooser) : [];
    const structure = new StructureBuilder(new Instructions([...skeleton, ...stream])).build();
    return { ...structure, handles, pageLayout, head: readHead(stream) };
  }

  private skeleton(pageLayout: string, chooser: XmlNode | undefined): XmlNode[] {
    if (this.pageLayouts.has(pageLayout)) return this.pageLayouts.stream([pageLayout]);
    const hint = didYouMean(pageLayout, this.pageLayouts.handles());
    const problem = `There is no page layout "${pageLayout}".${hint}`;
    throw chooser ? new SourceError(chooser, problem) : new Error(problem);
  }
}
