import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { descendants, didYouMean, parseXml, type XmlNode } from '#framework/xml';

/** Every element of a schema and of those that it includes. */
function schemaNodes(file: string): XmlNode[] {
  const nodes = descendants(parseXml(readFileSync(file, 'utf8'), file));
  const included = nodes.filter((node) => node.tag.endsWith(':include'));
  const more = included.flatMap((node) =>
    schemaNodes(join(dirname(file), node.attributes['schemaLocation'] ?? '')),
  );
  return [...nodes, ...more];
}

/** Rewrites libxml2's commonest messages in plain words, with the nearest valid name. */
export function explainSchemaError(message: string, schemaFile: string): string {
  const nearest = (name: string, kind: string): string => {
    const declared = schemaNodes(schemaFile).filter((node) => node.tag.endsWith(`:${kind}`));
    const names = declared.flatMap((node) => node.attributes['name'] ?? node.attributes['value'] ?? []);
    return names.includes(name) ? '' : didYouMean(name, names);
  };
  const rewrites: [RegExp, (...groups: string[]) => string][] = [
    [
      /^Element '([^']+)': (?:This element is not expected|No matching global declaration)/,
      (tag) => `<${tag}> is not allowed here.${nearest(tag, 'element')}`,
    ],
    [
      /^Element '([^']+)', attribute '[^']+': The attribute '([^']+)' is not allowed/,
      (tag, name) => `<${tag}> has no attribute "${name}".${nearest(name, 'attribute')}`,
    ],
    [
      /^Element '([^']+)': The attribute '([^']+)' is required/,
      (tag, name) => `<${tag}> needs the attribute "${name}".`,
    ],
    [
      /The QName value '([^']+)' of the xsi:type attribute/,
      (type) => `There is no xsi:type "${type}".${nearest(type, 'complexType')}`,
    ],
    [
      /The value '([^']*)' is not an element of the set \{(.*)\}/,
      (value, set) => `"${value}" is not one of ${set.replaceAll("'", '')}.${nearest(value, 'enumeration')}`,
    ],
    [
      /attribute '([^']+)': \[facet '(min|max)Length'\] The value '(.*)' has a length .* length of '(\d+)'/,
      (name, bound, value, length) =>
        `The ${name} "${value}" must have at ${bound === 'min' ? 'least' : 'most'} ${length} characters.`,
    ],
    [
      /^Namespace prefix xsi /,
      () => 'Add xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" to the root element.',
    ],
  ];
  for (const [pattern, rewrite] of rewrites) {
    const match = pattern.exec(message);
    if (match) return rewrite(...match.slice(1));
  }
  return message.trim();
}
