import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { describe, expect, it } from 'vitest';
import { packageDirectory } from '#testing/database';
import { loadProject } from '../../project/loadProject';
import { collectPhrases, coreFolders } from '../collectPhrases';

const rows: string[][] = parse(readFileSync(join(packageDirectory, 'modules/German/i18n/de_DE.csv')));

const placeholders = (text: string) => (text.match(/%\w+/g) ?? []).sort().join();

describe('the German pack', () => {
  it('has every phrase of the core: `i18n:collect-phrases --missing de_DE` prints the rows to add', () => {
    const project = loadProject(packageDirectory, packageDirectory);
    const phrases = collectPhrases(project, coreFolders(project));
    const translated = new Set(rows.filter(([, german]) => german).map(([phrase]) => phrase));

    expect(phrases).toContain('Add to cart');
    expect(phrases.filter((phrase) => !translated.has(phrase))).toEqual([]);
  });

  it('keeps the placeholders of each phrase', () => {
    expect(rows.filter(([phrase, german]) => placeholders(phrase) !== placeholders(german))).toEqual([]);
  });
});
