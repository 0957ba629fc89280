import { mergedEtcFile, perApplication, requestSlot } from '#framework/context';
import { forward, type HttpRequest, type Result, type Router } from '#framework/http';
import { requiredAttribute, SourceError, type XmlNode } from '#framework/xml';
import { redirectTo } from './paths';

interface Pattern {
  from: RegExp;
  to: string;
  redirect?: string;
}

function readPattern(node: XmlNode): Pattern {
  const from = requiredAttribute(node, 'from');
  const to = requiredAttribute(node, 'to');
  try {
    return { from: new RegExp(from), to, redirect: node.attributes['redirect'] };
  } catch (error) {
    throw new SourceError(node, (error as Error).message);
  }
}

const patterns = perApplication(() =>
  mergedEtcFile('frontend/url_rewrites.xml', { rewrite: 'name' })
    .children.filter((node) => node.attributes['disabled'] !== 'true')
    .map(readPattern),
);

const hasMatched = requestSlot<boolean>('pattern rewrite');

/** Applies the first pattern of `etc/frontend/url_rewrites.xml` that fits, once in a request. */
export default class PatternRouter implements Router {
  async match(request: HttpRequest): Promise<Result | undefined> {
    const pattern = patterns().find(({ from }) => from.test(request.path));
    if (!pattern || hasMatched.find()) return undefined;
    hasMatched.set(true);

    const target = request.path.replace(pattern.from, pattern.to);
    if (!pattern.redirect) return forward(target);
    return redirectTo(target, pattern.redirect === '301' ? 301 : 302, request);
  }
}
