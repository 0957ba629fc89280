let baseUrl = window.BASE_URL;

/** @api */
export default {
  setBaseUrl(url: string): void {
    baseUrl = url;
  },

  /** Puts the base URL in front of a path. A URL that is already complete or root-relative stays as it is. */
  build(path: string): string {
    return /^(\/|https?:\/\/)/.test(path) ? path : baseUrl + path;
  },
};
