import { DOMParser, onErrorStopParsing, XMLSerializer, type Document, type Element } from '@xmldom/xmldom';
import type { PictureMetadata } from '../../Api/Metadata';
import type { MetadataBlocks, MetadataReader, MetadataWriter } from '../../Api/pools';
import { damaged } from '../binary';

const RDF = 'http://www.w3.org/1999/02/22-rdf-syntax-ns#';
const DC = 'http://purl.org/dc/elements/1.1/';
const MAX_PACKET_BYTES = 2 * 1024 * 1024;
const EMPTY_PACKET = `<?xpacket begin="\uFEFF" id="W5M0MpCehiHzreSzNTczkc9d"?>
<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="${RDF}"/></x:xmpmeta>
<?xpacket end="w"?>`;

function parse(packet: Buffer): Document {
  const text = packet.toString().replaceAll('\0', '').trim();
  if (packet.length > MAX_PACKET_BYTES || text.includes('<!DOCTYPE')) throw damaged();
  try {
    const parser = new DOMParser({ onError: onErrorStopParsing, normalizeLineEndings: (source) => source });
    return parser.parseFromString(text, 'text/xml');
  } catch {
    throw damaged();
  }
}

function childrenOf(parent: Element, namespace: string, name?: string): Element[] {
  return ([...parent.childNodes] as Element[]).filter(
    (child) => child.namespaceURI === namespace && (!name || child.localName === name),
  );
}

function append(parent: Element, namespace: string, name: string): Element {
  const child = (parent.ownerDocument as Document).createElementNS(namespace, name);
  parent.appendChild(child);
  return child;
}

function rootOf(document: Document): Element {
  const root = document.getElementsByTagNameNS(RDF, 'RDF').item(0);
  if (!root) throw damaged();
  return root;
}

const subjectsOf = (root: Element): Element[] => childrenOf(root, RDF, 'Description');
const isDefault = (item: Element): boolean => (item.getAttribute('xml:lang') ?? 'x-default') === 'x-default';

function itemsOf(property: Element): Element[] {
  return childrenOf(property, RDF).flatMap((list) => childrenOf(list, RDF, 'li'));
}

/** The default language comes first. A lone value may be written without a list, or as an attribute. */
function valuesOf(root: Element, name: string): string[] {
  return subjectsOf(root).flatMap((subject) => {
    const [property] = childrenOf(subject, DC, name);
    if (!property) return subject.getAttributeNS(DC, name) || [];
    const items = itemsOf(property).sort(
      (first, second) => Number(isDefault(second)) - Number(isDefault(first)),
    );
    return (items.length > 0 ? items : [property]).map((item) => item.textContent ?? '');
  });
}

/** Gives the items that the property had. */
function remove(root: Element, name: string): Element[] {
  return subjectsOf(root).flatMap((subject) => {
    if (subject.hasAttributeNS(DC, name)) subject.removeAttributeNS(DC, name);
    const properties = childrenOf(subject, DC, name);
    for (const property of properties) subject.removeChild(property);
    return properties.flatMap(itemsOf);
  });
}

function addList(root: Element, name: string, kind: 'Alt' | 'Bag'): Element {
  const subject = subjectsOf(root)[0] ?? append(root, RDF, 'rdf:Description');
  if (!subject.hasAttributeNS(RDF, 'about')) subject.setAttributeNS(RDF, 'rdf:about', '');
  return append(append(subject, DC, `dc:${name}`), RDF, `rdf:${kind}`);
}

/** Translations stay, unless the text is cleared. */
function setText(root: Element, name: string, text: string): void {
  const translations = remove(root, name).filter((item) => !isDefault(item));
  if (text === '') return;
  const list = addList(root, name, 'Alt');
  const item = append(list, RDF, 'rdf:li');
  item.setAttribute('xml:lang', 'x-default');
  item.textContent = text;
  for (const translation of translations) list.appendChild(translation);
}

function setKeywords(root: Element, keywords: string[]): void {
  remove(root, 'subject');
  if (keywords.length === 0) return;
  const list = addList(root, 'subject', 'Bag');
  for (const keyword of keywords) append(list, RDF, 'rdf:li').textContent = keyword;
}

export default class Xmp implements MetadataReader, MetadataWriter {
  read({ xmp }: MetadataBlocks): Partial<PictureMetadata> {
    if (!xmp) return {};
    const root = rootOf(parse(xmp));
    return {
      title: valuesOf(root, 'title')[0],
      description: valuesOf(root, 'description')[0],
      keywords: valuesOf(root, 'subject'),
    };
  }

  write({ xmp }: MetadataBlocks, { title, description, keywords }: PictureMetadata): MetadataBlocks {
    const document = parse(xmp?.length ? xmp : Buffer.from(EMPTY_PACKET));
    const root = rootOf(document);
    setText(root, 'title', title);
    setText(root, 'description', description);
    setKeywords(root, keywords);
    return { xmp: Buffer.from(new XMLSerializer().serializeToString(document)) };
  }
}
