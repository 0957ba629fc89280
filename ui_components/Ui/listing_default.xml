<?xml version="1.0"?>
<!-- The usual toolbar. A listing takes it with extends="listing_default". -->
<listing abstract="true">
  <listingToolbar name="listing_top">
    <bookmark name="bookmarks"/>
    <filterSearch name="fulltext"/>
    <filters name="listing_filters"/>
    <columnsControls name="columns_controls"/>
    <exportButton name="export_button"/>
    <paging name="listing_paging"/>
  </listingToolbar>
</listing>
