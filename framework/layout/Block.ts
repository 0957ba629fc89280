import type { ReactNode } from 'react';
import { Injectable } from '#framework/di';
import type { Page } from './Page';

/** @api */
export type BlockArguments = Record<string, unknown>;

/**
 * Loads the data of one part of a page. Its template receives what `load` returns.
 * Without a class, a `<block>` is this one, and its template receives the layout's arguments.
 * @api
 */
export class Block extends Injectable {
  /** The template to use unless the layout names another. */
  static template?: string;
  /** False makes every page that holds the block private. */
  static cacheable = true;

  /** Its name in the layout. */
  name = '';
  /** The layout's `<arguments>`. An array is an object keyed by item name. */
  arguments: BlockArguments = {};
  template: string | undefined;

  /** Runs when every block exists and before any loads: the place to set the title or talk to another block. */
  prepare(_page: Page): void | Promise<void> {}

  /** Every block of a page loads at the same time. */
  load(): object | Promise<object> {
    return this.arguments;
  }

  setTemplate(template: string): void {
    this.template = template;
  }
}

/** A child that a template may print by itself, as a tab set does. @api */
export interface ChildView {
  name: string;
  alias: string;
  arguments: BlockArguments;
  /** Null when it prints nothing. */
  content: ReactNode;
}

/** A template's view of its place in the layout. `props` reach the child's template, as a list item's do. @api */
export interface BlockView {
  name: string;
  arguments: BlockArguments;
  /** One child by alias. Null when it is missing or prints nothing. */
  child(alias: string, props?: object): ReactNode;
  /** Every child in order. Null when none prints anything. */
  children(props?: object): ReactNode;
  /** Every child in order, each by itself. */
  list(props?: object): ChildView[];
  /** The children with this `group` attribute, in declaration order. */
  group(name: string): ChildView[];
}

/** The props of a template that needs no block class. @api */
export type TemplateProps<Data = object> = Data & { block: BlockView };

/** The props of a block's template. @api */
export type PropsOf<Source extends Block> = TemplateProps<Awaited<ReturnType<Source['load']>>>;

/** What a `<uiComponent>` element becomes. The module that renders UI components sets a preference for it. */
export class UiComponentBlock extends Block {}

/** The class of a `<visibilityCondition>`. @api */
export interface VisibilityCondition {
  isVisible(args: BlockArguments): boolean | Promise<boolean>;
}

/** A list of choices, such as an `options` argument or a `source_model` names. @api */
export interface OptionSource {
  toOptionArray(): Option[] | Promise<Option[]>;
}

/** @api */
export interface Option {
  value: string | number;
  label: string;
}
