import { rmSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { mergePhrases } from '#framework/module';
import { parseXml } from '#framework/xml';
import { packageDirectory } from '#testing/database';
import { createProject } from '#testing/server';
import { loadProject } from '../../project/loadProject';
import { missingPhrases } from '../collectPhrases';
import { bindingPhrases, xmlPhrases } from '../markupPhrases';
import { scriptPhrases } from '../scriptPhrases';

describe('phrases are found', () => {
  it('in scripts, wherever a literal reaches a parameter named phrase', () => {
    const library = `
      function __(phrase: string) {}
      class UserError { constructor(phrase: string) {} }
      class FieldError extends UserError { constructor(field: string, phrase: string) {} }`;
    const text = `
      class OutOfStock extends UserError {}
      __(many ? 'Items' : 'Item');
      $t('One ' + 'sentence');
      new OutOfStock('Sold out');
      new FieldError('Name', 'Too long');
      new Error('For developers');
      const button = { label: 'Save', className: 'Primary' };
      /** @phrases */
      const states = { open: 'Not paid', code: 'not_paid', Images: 'URL Key' };`;

    expect(scriptPhrases([{ path: 'a.ts', text }], [{ path: 'b.ts', text: library }])).toEqual([
      'Items',
      'Item',
      'One sentence',
      'Sold out',
      'Too long',
      'Save',
      'Not paid',
      'Images',
      'URL Key',
    ]);
  });

  it('in Knockout templates', () => {
    const markup = `<b data-bind="i18n: 'Cart', attr: { title: $t('It\\'s yours') }, css: 'wide'"></b>
      <i translate="'Tom &amp; Jerry'"></i>`;
    expect(bindingPhrases(markup)).toEqual(['Cart', "It's yours", 'Tom & Jerry']);
  });

  it('in XML, where marked or always translated', () => {
    const found = (xml: string, file: string) => xmlPhrases(parseXml(xml, file));
    const marked = '<a><b translate="true">One</b><b>no</b><c translate="label" label="Two" name="no"/></a>';
    expect(found(marked, 'any.xml')).toEqual(['One', 'Two']);
    expect(found('<menu><add id="no" title="Blog"/></menu>', 'menu.xml')).toEqual(['Blog']);
  });
});

describe('a dictionary', () => {
  it("builds on its language's main locale, and lets the later owner win", () => {
    const files = [
      { owner: 'Pack', locale: 'de_AT', phrases: { January: 'Jänner', Bag: 'Sackerl', Cart: '' } },
      { owner: 'Pack', locale: 'de_DE', phrases: { January: 'Januar', Bag: 'Tüte', Cart: 'Warenkorb' } },
      { owner: 'Theme', locale: 'de_DE', phrases: { Bag: 'Tasche' } },
    ];
    const merged = (locale: string) => Object.fromEntries(mergePhrases(files, ['Pack', 'Theme'], locale));

    expect(merged('de_AT')).toEqual({ January: 'Jänner', Bag: 'Tasche', Cart: 'Warenkorb' });
    expect(merged('de_DE').January).toBe('Januar');
    expect(merged('fr_FR')).toEqual({});
  });

  it('lacks the phrases that have no row, or an empty one', () => {
    const directory = createProject({
      'extensions/Acme/Dutch/etc/module.xml': '<config><module name="Acme_Dutch"/></config>',
      'extensions/Acme/Dutch/i18n/nl_NL.csv': 'Cart,Winkelwagen\nSave,\n',
    });
    const project = loadProject(packageDirectory, directory);

    expect(missingPhrases(project, ['Cart', 'Save', 'Close'], 'nl_BE')).toEqual(['Save', 'Close']);
    rmSync(directory, { recursive: true });
  });
});
