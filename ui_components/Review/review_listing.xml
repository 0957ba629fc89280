<?xml version="1.0"?>
<listing extends="listing_default">
  <dataSource name="review_listing_data_source">
    <aclResource>Cerise_Review::reviews_all</aclResource>
    <dataProvider name="review_listing_data_source" class="Cerise\Review\Ui\ReviewListing"/>
  </dataSource>
  <listingToolbar name="listing_top">
    <massaction name="listing_massaction">
      <action name="approve">
        <settings>
          <label translate="true">Approve</label>
          <url path="review/product/massUpdateStatus/status/approved"/>
        </settings>
      </action>
      <action name="reject">
        <settings>
          <label translate="true">Reject</label>
          <url path="review/product/massUpdateStatus/status/rejected"/>
        </settings>
      </action>
      <action name="delete">
        <settings>
          <label translate="true">Delete</label>
          <url path="review/product/massDelete"/>
          <confirm><message translate="true">Delete the selected reviews?</message></confirm>
        </settings>
      </action>
    </massaction>
  </listingToolbar>
  <columns name="review_columns">
    <settings>
      <emptyTitle translate="true">No reviews yet</emptyTitle>
      <emptyText translate="true">What shoppers write about your products waits here for your approval.</emptyText>
    </settings>
    <selectionsColumn name="ids"/>
    <column name="created_at">
      <settings>
        <label translate="true">Date</label>
        <dataType>date</dataType>
        <filter>dateRange</filter>
        <sorting>desc</sorting>
      </settings>
    </column>
    <column name="status">
      <settings>
        <label translate="true">Status</label>
        <dataType>select</dataType>
        <filter>select</filter>
        <options class="Cerise\Review\Ui\Statuses"/>
        <badges>
          <badge name="approved">success</badge>
          <badge name="pending">warning</badge>
          <badge name="rejected">neutral</badge>
        </badges>
      </settings>
    </column>
    <column name="product">
      <settings>
        <label translate="true">Product</label>
        <filter>text</filter>
      </settings>
    </column>
    <column name="sku">
      <settings>
        <label translate="true">SKU</label>
        <filter>text</filter>
        <visible>false</visible>
      </settings>
    </column>
    <column name="rating">
      <settings>
        <label translate="true">Stars</label>
        <dataType>number</dataType>
        <filter>textRange</filter>
      </settings>
    </column>
    <column name="nickname">
      <settings>
        <label translate="true">Name</label>
        <filter>text</filter>
      </settings>
    </column>
    <column name="title">
      <settings>
        <label translate="true">Title</label>
      </settings>
    </column>
    <column name="detail">
      <settings>
        <label translate="true">Review</label>
        <sortable>false</sortable>
      </settings>
    </column>
    <column name="website">
      <settings>
        <label translate="true">Website</label>
        <filter>text</filter>
        <visible>false</visible>
      </settings>
    </column>
    <actionsColumn name="actions">
      <settings>
        <editUrlPath>review/product/edit</editUrlPath>
      </settings>
    </actionsColumn>
  </columns>
</listing>
