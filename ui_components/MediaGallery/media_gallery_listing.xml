<?xml version="1.0"?>
<listing xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <dataSource name="media_gallery_listing_data_source">
    <aclResource>Cerise_MediaGallery::view</aclResource>
    <dataProvider name="media_gallery_listing_data_source" class="Cerise\MediaGallery\Ui\PictureListing">
      <settings><primaryFieldName>id</primaryFieldName></settings>
    </dataProvider>
  </dataSource>
  <container name="folders" component="Cerise_MediaGallery/js/folders"/>
  <listingToolbar name="listing_top">
    <filterSearch name="fulltext">
      <settings><placeholder translate="true">Search pictures</placeholder></settings>
    </filterSearch>
    <filters name="listing_filters"/>
    <container name="uploader" component="Cerise_MediaGallery/js/uploader">
      <aclResource>Cerise_Media::upload</aclResource>
    </container>
    <massaction name="listing_massaction" component="Cerise_MediaGallery/js/massactions">
      <aclResource>Cerise_MediaGallery::manage</aclResource>
      <action name="move">
        <settings>
          <type>move</type>
          <label translate="true">Move</label>
          <url path="media_gallery/image/massMove"/>
        </settings>
      </action>
      <action name="delete">
        <settings>
          <type>delete</type>
          <label translate="true">Delete</label>
          <url path="media_gallery/image/massDelete"/>
          <isAjax>true</isAjax>
          <confirm>
            <title translate="true">Delete pictures</title>
            <message translate="true">Delete the selected pictures for good? Those that are in use are kept.</message>
          </confirm>
        </settings>
      </action>
    </massaction>
    <paging name="listing_paging">
      <settings><pageSize>50</pageSize></settings>
    </paging>
  </listingToolbar>
  <columns name="tiles" component="Cerise_MediaGallery/js/tiles">
    <settings>
      <emptyTitle translate="true">No pictures here yet</emptyTitle>
      <emptyText translate="true">Drop files here to upload them.</emptyText>
    </settings>
    <selectionsColumn name="ids"/>
    <column name="created_at">
      <settings><label translate="true">Added</label><dataType>date</dataType><filter>dateRange</filter><sorting>desc</sorting></settings>
    </column>
    <column name="name">
      <settings><label translate="true">File name</label><filter>text</filter></settings>
    </column>
    <column name="width">
      <settings><label translate="true">Width</label><dataType>number</dataType><filter>textRange</filter></settings>
    </column>
    <column name="size">
      <settings><label translate="true">File size</label><dataType>number</dataType></settings>
    </column>
  </columns>
  <container name="details" component="Cerise_MediaGallery/js/details"/>
</listing>
