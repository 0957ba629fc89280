import type { XmlNode } from '#framework/xml';
import { Definitions, type TagDefinition } from './Definitions';
import { ATTRIBUTES } from './settings';

const ARGUMENT_TYPES = [
  'array',
  'boolean',
  'configurableObject',
  'const',
  'constant',
  'null',
  'number',
  'object',
  'string',
  'url',
];
const OPEN_CHILDREN = ['argument', 'aclResource', 'dataProvider', 'block'];

function element(name: string, type: string): string {
  return `<xs:element name="${name}" type="${type}"/>`;
}

function anyOf(particles: readonly string[]): string {
  return `<xs:choice minOccurs="0" maxOccurs="unbounded">\n${particles.join('\n')}\n</xs:choice>`;
}

function argumentType(name: string): string {
  return `<xs:complexType name="${name}" mixed="true">
<xs:complexContent><xs:extension base="open"/></xs:complexContent>
</xs:complexType>`;
}

function tagType([tag, { settings }]: [string, TagDefinition]): string {
  const children = [element('settings', `settings.${tag}`), '<xs:group ref="children"/>'];
  return `<xs:complexType name="tag.${tag}">
${anyOf(children)}
<xs:attributeGroup ref="attributes"/>
</xs:complexType>
<xs:complexType name="settings.${tag}">
${anyOf([...settings.keys()].map((name) => element(name, 'open')))}
</xs:complexType>`;
}

/** An XSD of the tags and settings that these `ui_definition.xml` files declare, from which an editor can complete. */
export function editorSchema(definitionRoots: readonly XmlNode[]): string {
  const tags = new Definitions(definitionRoots).all();
  const components = [...tags.keys()].map((tag) => element(tag, `tag.${tag}`));
  return `<?xml version="1.0"?>
<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema">
${components.join('\n')}
<xs:complexType name="open" mixed="true">
${anyOf(['<xs:any processContents="skip"/>'])}
<xs:anyAttribute processContents="skip"/>
</xs:complexType>
${ARGUMENT_TYPES.map(argumentType).join('\n')}
<xs:attributeGroup name="attributes">
${ATTRIBUTES.map((name) => `<xs:attribute name="${name}"/>`).join('\n')}
</xs:attributeGroup>
<xs:complexType name="formElements">
${anyOf(components)}
</xs:complexType>
<xs:group name="children"><xs:choice>
${OPEN_CHILDREN.map((name) => element(name, 'open')).join('\n')}
${element('formElements', 'formElements')}
${components.join('\n')}
</xs:choice></xs:group>
${[...tags].map(tagType).join('\n')}
</xs:schema>
`;
}
