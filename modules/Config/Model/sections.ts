import { resolve } from '#framework/context';
import { NotFoundError } from '#framework/error';
import { url, type Parameters } from '#framework/http';
import { Authorization } from '#framework/security';
import { requireResource } from '#modules/Backend/Api/access';
import { ALL_RESOURCES } from '#modules/Backend/Api/acl';
import { DEFAULT_SCOPE, storeScope, websiteScope, type Scope } from '../Api/scope';
import { isField, isShownIn, structure, textOf, type Element } from './structure';

function resourceOf(section: Element): string {
  return textOf(section, 'resource') || ALL_RESOURCES;
}

/** The scope that the parameters `store` and `website` name. */
export async function scopeOf({ store, website }: Parameters): Promise<Scope> {
  if (store && store !== '0') return storeScope(Number(store));
  return website && website !== '0' ? websiteScope(Number(website)) : DEFAULT_SCOPE;
}

export function sectionUrl(section: Element, { scope, scopeId }: Scope): string {
  const inScope = { default: {}, websites: { website: scopeId }, stores: { store: scopeId } }[scope];
  return url('adminhtml/system_config/edit', { section: section.key, ...inScope });
}

/** Without what the scope does not show, and without the groups that this leaves empty. */
function shownIn(elements: readonly Element[], scope: Scope): Element[] {
  return elements
    .filter((element) => isShownIn(element, scope))
    .map((element) => ({ ...element, children: shownIn(element.children, scope) }))
    .filter((element) => isField(element) || element.children.length > 0);
}

/** The sections that the user may edit in a scope, in the order of their tabs. */
export async function allowedSections(scope: Scope): Promise<Element[]> {
  const { tabs, sections } = structure();
  const ordered = tabs.flatMap((tab) => sections.filter((section) => textOf(section, 'tab') === tab.key));
  const allowed: Element[] = [];
  for (const section of shownIn(ordered, scope)) {
    if (await resolve(Authorization).isAllowed(resourceOf(section))) allowed.push(section);
  }
  return allowed;
}

/** A section as the scope shows it, which may be not at all. @throws NotFoundError, AccessDeniedError */
export async function openSection(id: string, scope: Scope): Promise<Element | undefined> {
  const section = structure().sections.find(({ key }) => key === id);
  if (!section) throw new NotFoundError('There is no configuration section "%1".', id);
  await requireResource(resourceOf(section));
  return shownIn([section], scope)[0];
}
