<?xml version="1.0"?>
<page>
  <head>
    <meta name="viewport" content="width=device-width, initial-scale=1"/>
    <meta name="robots" content="noindex, nofollow"/>
    <css src="css/styles.css"/>
    <link src="images/logo.svg" rel="icon" type="image/svg+xml"/>
  </head>
</page>
