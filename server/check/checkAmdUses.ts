import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { BASE_THEME, canonicalId, type ViewFile } from '#framework/module';
import { descendants, didYouMean, SourceError, type SourcePosition, type XmlNode } from '#framework/xml';
import { amdNames, canLoad, resolveAmd, type Amd } from '../build/web/resolveAmd';
import { webTargets } from '../build/web/webFiles';
import { enabledModules, type Project } from '../project/Project';
import { viewXmlFiles } from '../project/sources';
import { viewFiles } from '../project/viewFiles';

interface Use {
  kind: 'AMD module' | 'Knockout template';
  written: string;
  position: SourcePosition;
}

const TEMPLATE_SETTING = /^template$|Tmpl$/;
/** In a React template, a quoted `Vendor_Module/js/…`. */
const AMD_ID = /(?<=['"])[A-Z][A-Za-z0-9]*_[A-Za-z0-9]+\/js\/[\w/-]+(?=['"])/g;

function usesInElement(node: XmlNode, isUiComponent: boolean): Use[] {
  const name = node.tag === 'item' ? (node.attributes['name'] ?? '') : node.tag;
  const settings = [[name, node.text], ...(isUiComponent ? Object.entries(node.attributes) : [])];
  return settings.flatMap(([key = '', written = '']): Use[] => {
    if (written === '' || written.includes('${')) return [];
    if (key === 'component') return [{ kind: 'AMD module', written, position: node }];
    // Without a slash a template's name is a DOM id, and with `::` it is a block's template.
    const isRemoteTemplate = TEMPLATE_SETTING.test(key) && /^\w+\/[\w/-]+$/.test(written);
    return isRemoteTemplate ? [{ kind: 'Knockout template', written, position: node }] : [];
  });
}

function usesInTemplate(project: Project, { file }: ViewFile): Use[] {
  const lines = readFileSync(join(project.directory, file), 'utf8').split('\n');
  return lines.flatMap((text, index) =>
    (text.match(AMD_ID) ?? []).map((written): Use => ({
      kind: 'AMD module',
      written,
      position: { file, line: index + 1 },
    })),
  );
}

function amdIdOf({ kind, written }: Use): string {
  if (kind === 'AMD module') return canonicalId(written);
  const path = written.startsWith('ui/')
    ? written.replace('ui/', 'Cerise_Ui/templates/')
    : written.replace('/', '/template/');
  return `text!${canonicalId(path)}.html`;
}

function mistakeOf(project: Project, candidates: readonly Amd[], use: Use): SourceError[] {
  const id = amdIdOf(use);
  const isOfDisabledModule = project.modules.some(
    ({ name, isEnabled }) => !isEnabled && id.includes(`${name}/`),
  );
  if (isOfDisabledModule || candidates.some((amd) => canLoad(amd, id))) return [];

  const names = candidates.flatMap(amdNames);
  const asWritten = (name: string): string =>
    name
      .replace(/^text!|\.html$/g, '')
      .replace('Cerise_Ui/templates/', 'ui/')
      .replace('/template/', '/');
  const hint = didYouMean(canonicalId(use.written), names.map(asWritten));
  return [new SourceError(use.position, `There is no ${use.kind} "${use.written}".${hint}`)];
}

/** The AMD modules and Knockout templates that layouts, UI components and React templates name must exist. */
export function checkAmdUses(project: Project): SourceError[] {
  const modules = enabledModules(project);
  const resolved = webTargets(project).map((target) => ({ target, amd: resolveAmd(project, target) }));
  const check = (file: ViewFile, uses: Use[]): SourceError[] => {
    const candidates = resolved
      .filter(
        ({ target }) =>
          target.theme === (file.theme ?? BASE_THEME) && [target.area, 'base'].includes(file.area),
      )
      .map(({ amd }) => amd);
    return uses.flatMap((use) => mistakeOf(project, candidates, use));
  };

  const inXml = viewXmlFiles(project, modules).flatMap((file) =>
    check(
      file,
      descendants(file.root).flatMap((node) => usesInElement(node, file.kind === 'ui_component')),
    ),
  );
  const templates = viewFiles(project, modules, 'templates');
  return [...inXml, ...templates.flatMap((file) => check(file, usesInTemplate(project, file)))];
}
