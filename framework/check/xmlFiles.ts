import { currentContext } from '#framework/context';
import type { Area, EtcFile } from '#framework/module';
import { descendants, type XmlNode } from '#framework/xml';

export const AREAS: readonly Area[] = ['global', 'frontend', 'adminhtml', 'webapi_rest', 'crontab'];

export function areaOfEtcFile({ path }: EtcFile): Area {
  return AREAS.find((area) => path.startsWith(`${area}/`)) ?? 'global';
}

/** Every `etc/` file of one name, in any area. */
export function etcFilesNamed(name: string): EtcFile[] {
  const { etc } = currentContext().runtime.registry;
  return etc.filter(({ path }) => path === name || path.endsWith(`/${name}`));
}

/** Every element of every XML file of the enabled modules and the themes. */
export function everyElement(): XmlNode[] {
  const { etc, viewXml } = currentContext().runtime.registry;
  return [...etc, ...viewXml].flatMap(({ root }) => [root, ...descendants(root)]);
}
