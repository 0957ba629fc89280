import { mergedEtcFile } from 'cerise-commerce/framework/context';
import { argument, type Deps } from 'cerise-commerce/framework/di';
import type { XmlIdentities, XmlNode } from 'cerise-commerce/framework/xml';

/** Merges one kind of file across all modules. A virtual type says which. */
export default class XmlReader {
  static inject = { fileName: argument<string>(), idAttributes: argument<XmlIdentities>() };
  private merged?: XmlNode;

  constructor(private readonly deps: Deps<typeof XmlReader>) {}

  read(): XmlNode {
    this.merged ??= mergedEtcFile(this.deps.fileName, this.deps.idAttributes);
    return this.merged;
  }
}
