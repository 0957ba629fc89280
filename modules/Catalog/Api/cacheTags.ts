/** On every page that shows the menu or a breadcrumb. @api */
export const CATEGORY_TREE_TAG = 'cat_c';

/** On listings that are not a category's. Purged when any product enters, leaves or moves in a listing. @api */
export const PRODUCT_LISTS_TAG = 'cat_p';

/** @api */
export const productTag = (id: number): string => `cat_p_${id}`;

/** @api */
export const categoryTag = (id: number): string => `cat_c_${id}`;

/** On a category's listing. @api */
export const categoryProductsTag = (id: number): string => `cat_c_p_${id}`;
