import { createElement, type ComponentType } from 'react';
import { configFlag } from '#framework/config';
import { settings } from '#framework/context';
import { escapeHtml } from '#framework/http';
import type { BlockView, ChildView } from '../Block';
import { handleFailure, templateOf, type Element } from './BlockTree';
import { rawHtml, renderMarkup } from './markup';
import { findTemplate } from './templates';

/** An element's HTML. It is rendered once, unless its parent passes `props`. */
export function renderElement(element: Element, props?: object): string {
  if (element.node.isHidden || element.hasFailed) return '';
  const remembered = props ? undefined : element.html;
  if (remembered !== undefined) return remembered;
  try {
    const html = element.block ? renderBlock(element, props) : renderContainer(element, props);
    if (!props) element.html = html;
    return html;
  } catch (error) {
    handleFailure(element, error);
    return '';
  }
}

export function renderChildren({ children }: Element, props?: object): string {
  let html = '';
  for (const child of children) html += renderElement(child, props);
  return html;
}

function renderContainer(element: Element, props: object | undefined): string {
  const content = renderChildren(element, props);
  const { htmlTag, htmlId, htmlClass } = element.node.attributes;
  if (content === '' || !htmlTag) return content;
  const id = htmlId ? ` id="${escapeHtml(htmlId)}"` : '';
  const classes = htmlClass ? ` class="${escapeHtml(htmlClass)}"` : '';
  return `<${htmlTag}${id}${classes}>${content}</${htmlTag}>`;
}

function renderBlock(element: Element, props: object | undefined): string {
  const id = templateOf(element);
  if (!id) return '';
  const { component, file } = findTemplate(id);
  // Lists print several of these for each item, and starting React costs more than all else that they do.
  if ('printsChildrenOnly' in (component as object) && !showsHints()) {
    return renderChildren(element, { ...element.data, ...props });
  }
  const allProps = { ...element.data, ...props, block: viewOf(element) };
  const html = renderMarkup(createElement(component as ComponentType<object>, allProps));
  return html !== '' && showsHints() ? withHint(html, element, file) : html;
}

function viewOf(element: Element): BlockView {
  const describe = (child: Element, props?: object): ChildView => ({
    name: child.node.name,
    alias: child.node.alias,
    arguments: child.block?.arguments ?? {},
    content: rawHtml(renderElement(child, props)),
  });
  return {
    name: element.node.name,
    arguments: element.block?.arguments ?? {},
    child(alias, props) {
      const child = element.children.find((candidate) => candidate.node.alias === alias);
      return child ? rawHtml(renderElement(child, props)) : null;
    },
    children: (props) => rawHtml(renderChildren(element, props)),
    list: (props) => element.children.map((child) => describe(child, props)),
    group: (name) =>
      element.children
        .filter((child) => child.node.attributes['group'] === name)
        .sort((first, second) => first.node.order - second.node.order)
        .map((child) => describe(child)),
  };
}

function showsHints(): boolean {
  return settings().mode === 'developer' && configFlag('dev/debug/template_hints');
}

function withHint(html: string, { node, className }: Element, file: string): string {
  const label = escapeHtml(`${node.name} · ${file} · ${className}`);
  if (!node.parent) return `<!-- ${label} -->${html}`;
  return (
    `<div data-template-hint="${escapeHtml(file)}" style="outline:1px dashed #d01;outline-offset:-1px">` +
    `<div style="background:#d01;color:#fff;font:11px/1.5 monospace;padding:0 4px">${label}</div>${html}</div>`
  );
}
