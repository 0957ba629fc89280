require.config({
  config: {
    mixins: { 'Cerise_Ui/js/form/picture-sources': { 'Cerise_MediaGallery/js/picture-sources-mixin': true } },
  },
});
