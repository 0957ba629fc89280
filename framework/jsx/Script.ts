import { createElement, type ComponentProps, type ReactNode } from 'react';
import { perRequest } from '#framework/context';

const RUNNABLE_TYPE = /^(|module|importmap|speculationrules|(text|application)\/javascript)$/i;

/**
 * The source of each inline `<script>` element that a template has rendered in this request.
 * A script inside a string of HTML is no element, so it is never among them, however it is printed.
 */
export const inlineScripts = perRequest(() => new Set<string>());

export function Script({ children, ...props }: ComponentProps<'script'>): ReactNode {
  const given = props.dangerouslySetInnerHTML?.__html ?? children;
  if (typeof given !== 'string' || !RUNNABLE_TYPE.test(props.type ?? '')) {
    return createElement('script', props, children);
  }
  // A browser hashes what it has parsed, and its parser changes line ends.
  const source = given.replace(/\r\n?/g, '\n').replace(/<(?=\/?script)/gi, '\\u003c');
  inlineScripts().add(source);
  return createElement('script', { ...props, dangerouslySetInnerHTML: { __html: source } });
}
