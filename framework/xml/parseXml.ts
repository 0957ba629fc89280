import { SaxesParser } from 'saxes';
import { SourceError } from './SourceError';
import type { XmlNode } from './XmlNode';

/** Parses a document into positioned nodes. A DOCTYPE is refused, so no entity is ever expanded. @api */
export function parseXml(source: string, file: string): XmlNode {
  const parser = new SaxesParser();
  const document: XmlNode = { tag: '', attributes: {}, children: [], text: '', file, line: 0 };
  const ancestors: XmlNode[] = [];
  let current = document;
  let tagLine = 1;

  const fail = (problem: string): never => {
    throw new SourceError({ file, line: parser.line }, problem);
  };
  const appendText = (text: string): void => {
    current.text += text;
  };

  parser.on('error', (error) => fail(`Malformed XML: ${error.message.replace(/^\d+:\d+: /, '')}`));
  parser.on('doctype', () => fail('A DOCTYPE is not allowed.'));
  parser.on('text', appendText);
  parser.on('cdata', appendText);
  parser.on('opentagstart', () => {
    // The parser has already consumed the character after the name, which may be a line break.
    tagLine = parser.column === 0 ? parser.line - 1 : parser.line;
  });
  parser.on('opentag', (tag) => {
    const attributes = { ...tag.attributes };
    const node: XmlNode = { tag: tag.name, attributes, children: [], text: '', file, line: tagLine };
    current.children.push(node);
    ancestors.push(current);
    current = node;
  });
  parser.on('closetag', () => {
    current.text = current.text.trim();
    current = ancestors.pop() ?? document;
  });
  parser.write(source).close();

  return document.children[0] ?? fail('The file has no root element.');
}
