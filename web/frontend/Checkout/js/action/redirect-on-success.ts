import fullScreenLoader from '../model/full-screen-loader';

/** @api */
export default {
  redirectUrl: window.checkoutConfig.defaultSuccessPageUrl,

  execute(): void {
    fullScreenLoader.startLoader();
    location.replace(this.redirectUrl);
  },
};
