require.config({
  npm: { morphdom: 'morphdom/dist/morphdom-umd.min.js' },
});
