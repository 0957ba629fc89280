import { createElement as createReactElement, type ElementType, type ReactNode } from 'react';
import * as runtime from 'react/jsx-runtime';
import { Script } from './Script';

function vouched(type: ElementType): ElementType {
  return type === 'script' ? Script : type;
}

export const jsx: typeof runtime.jsx = (type, props, key) => runtime.jsx(vouched(type), props, key);

export const jsxs: typeof runtime.jsxs = (type, props, key) => runtime.jsxs(vouched(type), props, key);

/** The compiler calls this for an element whose `key` follows a spread. */
export function createElement(type: ElementType, props: object | null, ...children: ReactNode[]): ReactNode {
  return createReactElement(vouched(type), props, ...children);
}
