import { Injectable } from '#framework/di';
import type { Parameters } from '#framework/http';
import type { Meta, UiConfig } from '#framework/ui-component';
import type { Filter, SearchCriteria } from '#framework/webapi';
import Pool from '../DataProvider/Modifier/Pool';
import type { Modifier } from './Modifier';

/** @api */
export type Row = Record<string, unknown>;

/** @api */
export type ListingData = { items: Row[]; totalRecords: number };

/** A listing's `{items, totalRecords}`, or a form's records by id, with `''` for a new one. @api */
export type ProviderData = Record<string, unknown>;

/**
 * Supplies the data of a listing or a form. Each request gets an instance of its own.
 * A subclass that injects more keeps its modifiers with `static inject = { ...DataProvider.inject, … }`.
 * @api
 */
export abstract class DataProvider extends Injectable {
  static inject: object = { pool: Pool };

  name = '';
  primaryFieldName = 'id';
  requestFieldName = 'id';
  /** The parameters of the request. */
  params: Parameters = {};
  /** The data source's configuration. Changes reach the browser. */
  config: UiConfig = {};
  /** The words in the listing's search box. */
  keyword = '';
  readonly filters: Filter[] = [];
  /** The columns that have `addField`. A provider whose records have optional fields loads these too. */
  readonly addedFields = new Set<string>();
  private readonly criteria: SearchCriteria = {};

  abstract getData(): ProviderData | Promise<ProviderData>;

  getMeta(): Meta | Promise<Meta> {
    return {};
  }

  /** The id of every row that matches, in order. The default pages through `getData`. */
  async getAllIds(): Promise<string[]> {
    const ids = new Set<string>();
    for (let page = 1; ; page++) {
      this.setLimit(page, 1_000);
      const { items, totalRecords } = (await this.getData()) as ListingData;
      const known = ids.size;
      for (const row of items) ids.add(String(row[this.primaryFieldName]));
      if (ids.size === known || ids.size >= totalRecords) return [...ids];
    }
  }

  addFilter(filter: Filter): void {
    this.filters.push(filter);
  }

  addField(name: string): void {
    this.addedFields.add(name);
  }

  addOrder(field: string, direction: string): void {
    this.criteria.sortOrders = [...(this.criteria.sortOrders ?? []), { field, direction }];
  }

  /** @param page A page's number, from 1. It is not an offset. */
  setLimit(page: number, size: number): void {
    this.criteria.currentPage = page;
    this.criteria.pageSize = size;
  }

  /** The filters, order and page so far, as a repository's `getList` takes them. */
  getSearchCriteria(): SearchCriteria {
    return { ...this.criteria, filterGroups: this.filters.map((filter) => ({ filters: [filter] })) };
  }

  getModifiers(): Modifier[] {
    return (this.deps as { pool?: Pool }).pool?.modifiers() ?? [];
  }
}
