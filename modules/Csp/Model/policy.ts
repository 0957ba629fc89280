import { createHash } from 'node:crypto';
import { mergedEtcFile, perApplication } from '#framework/context';
import { descendants, type XmlNode } from '#framework/xml';

const SELF = "'self'";
const NONE = "'none'";
const ANY_INLINE = "'unsafe-inline'";

const BASE_POLICY: Readonly<Record<string, readonly string[]>> = {
  'default-src': [SELF],
  // Knockout compiles its bindings.
  'script-src': [SELF, "'unsafe-eval'"],
  'style-src': [SELF, ANY_INLINE],
  // A merchant's content may show pictures from anywhere.
  'img-src': ['*', 'data:', 'blob:'],
  'font-src': [SELF, 'data:'],
  'object-src': [],
  'base-uri': [SELF],
  'form-action': [SELF],
  'frame-ancestors': [SELF],
};

function sourceOf({ attributes, text }: XmlNode): string {
  return attributes['type'] === 'hash' ? `'${attributes['algorithm'] ?? 'sha256'}-${text}'` : text;
}

function directivesOf(area: string): Map<string, readonly string[]> {
  const directives = new Map(Object.entries(BASE_POLICY));
  const whitelists = ['csp_whitelist.xml', `${area}/csp_whitelist.xml`].map((path) =>
    mergedEtcFile(path, { policy: 'append', value: 'append' }),
  );
  for (const policy of whitelists.flatMap(descendants).filter(({ tag }) => tag === 'policy')) {
    const name = policy.attributes['id'] ?? '';
    const values = descendants(policy).filter(({ tag }) => tag === 'value');
    directives.set(name, [...new Set([...(directives.get(name) ?? [SELF]), ...values.map(sourceOf)])]);
  }
  return directives;
}

/** A hash would make browsers ignore `'unsafe-inline'`. */
function print(name: string, sources: readonly string[]): string {
  const kept = sources.includes(ANY_INLINE)
    ? sources.filter((source) => !source.startsWith("'sha"))
    : sources;
  return `${name} ${kept.join(' ') || NONE}`;
}

/** All of the policy that is the same on every page of an area. */
const fixedPart = perApplication((_runtime, area: string) => {
  const directives = directivesOf(area);
  const others = [...directives].filter(([name]) => name !== 'script-src');
  return {
    scriptSources: directives.get('script-src') ?? [],
    others: others.map(([name, sources]) => print(name, sources)).join('; '),
  };
});

/** The header's value for a page that holds these inline scripts. */
export function policyFor(area: string, scripts: Iterable<string>): string {
  const { scriptSources, others } = fixedPart(area);
  const hashes = Array.from(
    scripts,
    (text) => `'sha256-${createHash('sha256').update(text).digest('base64')}'`,
  );
  return `${print('script-src', [...scriptSources, ...hashes])}; ${others}`;
}
