import { basename } from 'node:path';
import { decodeHTML } from 'entities';
import { descendants, isTrue, type XmlNode } from '#framework/xml';
import { quotedStrings } from '../build/web/compile/template';

const BINDINGS = [
  /(?:\$t\(|\bi18n:)\s*(?:'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*")/g,
  // A binding that chooses among phrases.
  /(?:\$t\(|\bi18n:)[^'",]*\?\s*'(?:\\.|[^'\\])*'\s*:\s*'(?:\\.|[^'\\])*'/g,
  /(?:\btranslate|<translate\s+args)="[^"]*"/g,
];

/** What is translated without being marked: attributes as `tag@name`, and elements as `parent>tag`. */
const ALWAYS_TRANSLATED: Record<string, RegExp> = {
  'acl.xml': /^resource@title$/,
  'menu.xml': /@(title|toolTip)$/,
  'system.xml': /(>label|>comment|^option@label)$/,
  'widget.xml': />(label|description)$/,
};
const IN_LAYOUT = /^(head>title|(container|referenceContainer)@label)$/;

/** The phrases of Knockout bindings, in a template or in markup that the server prints. */
export function bindingPhrases(markup: string): string[] {
  const text = decodeHTML(markup);
  return BINDINGS.flatMap((pattern) => text.match(pattern) ?? []).flatMap(quotedStrings);
}

export function xmlPhrases(root: XmlNode): string[] {
  const always = ALWAYS_TRANSLATED[basename(root.file)] ?? IN_LAYOUT;
  return [root, ...descendants(root)].flatMap(({ tag, attributes, children, text }) => {
    const mark = attributes['translate'] ?? attributes['translatable'];
    const marked = mark?.split(/[\s,]+/) ?? [];
    const isPhrase = (separator: string, name: string): boolean =>
      marked.includes(name) || always.test(tag + separator + name);
    return [
      ...(isTrue(mark) ? [text] : []),
      ...Object.entries(attributes).flatMap(([name, value]) => (isPhrase('@', name) ? [value] : [])),
      ...children.filter((child) => isPhrase('>', child.tag)).map((child) => child.text),
    ];
  });
}
