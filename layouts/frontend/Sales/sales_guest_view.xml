<?xml version="1.0"?>
<page layout="1column">
  <update handle="sales_order_details"/>
  <head>
    <meta name="robots" content="NOINDEX,NOFOLLOW"/>
  </head>
  <body>
    <attribute name="class" value="account-standalone"/>
  </body>
</page>
