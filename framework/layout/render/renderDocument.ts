import { configValue } from '#framework/config';
import { baseUrl, escapeHtml, url } from '#framework/http';
import { currentLanguageTag } from '#framework/i18n';
import type { Head, HeadAsset } from '../merge/readHead';
import type { Page } from '../Page';
import { assetUrl } from './assets';

type Attributes = Iterable<readonly [string, string]>;

const RIGHT_TO_LEFT = /^(ar|fa|he|ps|ur|yi)\b/;
/** Attributes that instruct the layout and mean nothing to a browser. */
const INSTRUCTIONS = ['src', 'src_type', 'order', 'content_type', 'ie_condition'];

function tag(name: string, attributes: Attributes): string {
  const printed = [...attributes].map(([key, value]) => ` ${key}="${escapeHtml(value)}"`);
  return `<${name}${printed.join('')}>`;
}

function assetHref(id: string, { attributes }: HeadAsset): string {
  const src = id.replace(/\{\{base(Secure)?Url\}\}/g, () => baseUrl());
  if (attributes['src_type'] === 'url' || /^(https?:)?\/\//.test(src)) return src;
  return attributes['src_type'] === 'controller' ? url(src) : assetUrl(src);
}

function assetTag(id: string, asset: HeadAsset): string {
  const href = assetHref(id, asset);
  const given = Object.entries(asset.attributes).filter(([name]) => !INSTRUCTIONS.includes(name));
  const withDefaults = (defaults: Record<string, string>): Attributes =>
    Object.entries({ ...defaults, ...Object.fromEntries(given) });

  if (isScript(id, asset)) return `${tag('script', withDefaults({ src: href }))}</script>`;
  if (asset.tag === 'font') {
    return tag('link', withDefaults({ rel: 'preload', as: 'font', crossorigin: 'anonymous', href }));
  }
  const isStyle = asset.tag === 'css' || id.endsWith('.css');
  return tag('link', withDefaults(isStyle ? { rel: 'stylesheet', href } : { href }));
}

function isScript(id: string, asset: HeadAsset): boolean {
  return asset.tag === 'script' || (asset.tag === 'link' && id.endsWith('.js') && !asset.attributes['rel']);
}

function fullTitle(page: Page): string {
  const title = page.title || configValue('design/head/default_title');
  const parts = [configValue('design/head/title_prefix'), title, configValue('design/head/title_suffix')];
  return parts.filter(Boolean).join(' ');
}

/** The HTML of the blocks, by where it goes. */
interface DocumentParts {
  /** The `require.js` block. It precedes the layout's scripts, which may call `require`. */
  loader: string;
  headAdditional: string;
  body: string;
}

export function renderDocument(head: Head, page: Page, parts: DocumentParts): string {
  const language = currentLanguageTag();
  const direction = RIGHT_TO_LEFT.test(language) ? 'rtl' : 'ltr';
  const attributesOf = (element: keyof Head['attributes'], defaults: Record<string, string>): Attributes =>
    new Map([...Object.entries(defaults), ...head.attributes[element], ...page.attributes[element]]);

  const metas = [...new Map([...head.metas, ...page.metas]).values()].filter((meta) => meta['content']);
  const assets = [...head.assets];
  const assetTags = (scripts: boolean): string[] =>
    assets.filter(([id, asset]) => isScript(id, asset) === scripts).map(([id, asset]) => assetTag(id, asset));
  const classes = [...page.bodyClasses, ...head.bodyClasses].join(' ');

  return [
    '<!doctype html>',
    tag('html', attributesOf('html', { lang: language, dir: direction })),
    tag('head', attributesOf('head', {})),
    '<meta charset="utf-8">',
    `<title>${escapeHtml(fullTitle(page))}</title>`,
    ...metas.map((meta) => tag('meta', Object.entries(meta))),
    ...page.links.map((link) => tag('link', Object.entries(link))),
    ...assetTags(false),
    parts.loader,
    ...assetTags(true),
    parts.headAdditional,
    '</head>',
    tag('body', attributesOf('body', { class: classes })),
    parts.body,
    '</body></html>',
  ].join('');
}
