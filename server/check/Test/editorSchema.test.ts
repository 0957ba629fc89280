import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { XmlDocument, XsdValidator } from 'libxml2-wasm';
import { expect, test } from 'vitest';
import { packageDirectory } from '#testing/database';
import { listFiles } from '../../project/files';

const schema = XmlDocument.fromBuffer(readFileSync(join(packageDirectory, 'generated/ui_component.xsd')));
const validator = XsdValidator.fromDoc(schema);

function complaintAbout(xml: string) {
  const document = XmlDocument.fromString(xml);
  try {
    validator.validate(document);
    return '';
  } catch (error) {
    return (error as Error).message;
  } finally {
    document.dispose();
  }
}

test("the editors' schema accepts every UI component of the core and of the examples", () => {
  const files = ['ui_components', 'extensions', 'e2e/fixtures']
    .flatMap((root) => listFiles(join(packageDirectory, root)).map((path) => `${root}/${path}`))
    .filter((path) => /ui_components?\/.*\.xml$/.test(path));
  expect(files.length).toBeGreaterThan(50);
  const complaints = files.map((path) => [
    path,
    complaintAbout(readFileSync(join(packageDirectory, path), 'utf8')),
  ]);
  expect(complaints.filter(([, complaint]) => complaint)).toEqual([]);
});

test("it knows each tag's own settings", () => {
  const paging = (settings: string) =>
    `<listing><paging name="p"><settings>${settings}</settings></paging></listing>`;
  expect(complaintAbout(paging('<pageSize>5</pageSize>'))).toBe('');
  expect(complaintAbout(paging('<sticky>true</sticky>'))).toContain("'sticky': This element is not expected");
  expect(complaintAbout('<listing><colum name="a"/></listing>')).toContain(
    "'colum': This element is not expected",
  );
});
